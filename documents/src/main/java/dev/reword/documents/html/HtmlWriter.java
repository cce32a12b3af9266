package dev.reword.documents.html;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.WrapperElement;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Writes text into HTML. */
public enum HtmlWriter implements MarkupWriter {
  DOCUMENT,

  /** In Markdown, where a line break can end the HTML. */
  EMBEDDED;

  /** Enough of the neighbouring source to hold any reference. */
  private static final int CONTEXT = 36;

  @Override
  public List<TextEdit> write(Block block, List<BlockEdit> changes) {
    List<TextEdit> edits = new ArrayList<>();
    Map<Integer, BlockEdit> wrapped = new HashMap<>();
    for (BlockEdit change : changes) {
      if (change.wrapper() != null) {
        wrapped.put(block.map().sourceStart(change.start()), change);
      }
    }
    for (TextEdit placed : EditPlacement.of(block, changes)) {
      BlockEdit change = wrapped.get(placed.start());
      String text =
          change == null ? HtmlEscaper.escape(placed.text()) : wrap(block, change, placed);
      edits.add(
          placed.withText(
              this == EMBEDDED ? text.replace("\n", "&#10;").replace("\r", "&#13;") : text));
    }
    List<TextEdit> guarded = new ArrayList<>(edits.size());
    for (int i = 0; i < edits.size(); i++) {
      TextEdit guard = guardBefore(block.source(), edits, i);
      if (guard != null) {
        guarded.add(guard);
      }
      guarded.add(edits.get(i));
    }
    return guarded;
  }

  @Override
  public boolean hasElements() {
    return this == DOCUMENT;
  }

  /** Text that stays the same keeps its source. */
  private static String wrap(Block block, BlockEdit change, TextEdit placed) {
    WrapperElement wrapper = requireNonNull(change.wrapper());
    boolean same = change.text().equals(block.text().substring(change.start(), change.end()));
    String content =
        same
            ? block.source().substring(placed.start(), placed.end())
            : HtmlEscaper.escape(placed.text());
    return wrapper.startTag() + content + wrapper.endTag();
  }

  /** Escapes a bare {@code <} or {@code &} before an edit that would make it start some markup. */
  private static @Nullable TextEdit guardBefore(String source, List<TextEdit> edits, int index) {
    int start = edits.get(index).start();
    int floor = Math.max(index == 0 ? 0 : edits.get(index - 1).end(), start - CONTEXT);
    int sign =
        Text.skipBack(source, start, floor, c -> Characters.isAsciiLetterOrDigit(c) || c == '#')
            - 1;
    if (sign < floor || "<&".indexOf(source.charAt(sign)) < 0) {
      return null;
    }
    String before = source.substring(sign, start);
    String after = following(source, edits, index);
    boolean becomesMarkup =
        before.equals("<")
            ? Characters.isAsciiLetter(Text.at(after, 0)) || "/!?".indexOf(Text.at(after, 0)) >= 0
            : !decode(before + after).equals(decode(before) + decode(after));
    return becomesMarkup ? new TextEdit(sign, start, HtmlEscaper.escape(decode(before))) : null;
  }

  /** The first characters of the output from an edit on. */
  private static String following(String source, List<TextEdit> edits, int index) {
    StringBuilder output = new StringBuilder();
    for (int i = index; i < edits.size() && output.length() < CONTEXT; i++) {
      TextEdit edit = edits.get(i);
      int next = i + 1 < edits.size() ? edits.get(i + 1).start() : source.length();
      output.append(edit.text()).append(source, edit.end(), Math.min(next, edit.end() + CONTEXT));
    }
    return output.toString();
  }

  private static String decode(String html) {
    return Parser.unescapeEntities(html, false);
  }
}
