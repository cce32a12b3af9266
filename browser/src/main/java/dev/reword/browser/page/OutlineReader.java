package dev.reword.browser.page;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.EditPlacement;
import dev.reword.core.document.HtmlBlockCollector;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.WrapperElement;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the outline that the page's script writes of a piece of the DOM.
 *
 * <p>Its marks are Unicode noncharacters, which the script keeps out of all text. An element is
 * {@code OPEN} name, then {@code FIELD} name=value for some attributes, then {@code END}; its
 * content; and {@code CLOSE}. A text node is {@code TEXT} and its data. A wrapper that a rule adds
 * is written as an element, with a {@code TEXT} inside it and another after it.
 */
public final class OutlineReader implements DocumentReader, MarkupWriter {
  private static final char OPEN = '\uFDD0';
  private static final char FIELD = '\uFDD1';
  private static final char END = '\uFDD2';
  private static final char CLOSE = '\uFDD3';
  private static final char TEXT = '\uFDD4';

  @Override
  public Document read(String source) {
    HtmlBlockCollector reading = new HtmlBlockCollector(source, this);
    for (int at = 0; at < source.length(); ) {
      char mark = source.charAt(at++);
      int end =
          mark == OPEN
              ? source.indexOf(END, at)
              : Text.skip(source, at, source.length(), c -> !isMark(c));
      if (mark == OPEN) {
        enter(Text.split(source.substring(at, end++), FIELD), reading);
      } else if (mark == CLOSE) {
        reading.leave();
      } else {
        reading.addText(at, end, List.of());
      }
      at = end;
    }
    return new Document(reading.finish(), IgnoreComments.NONE);
  }

  /** One outline for many. Each leaves its container and some of its ancestors open. */
  public static String joined(String[] outlines) {
    StringBuilder all = new StringBuilder();
    for (String outline : outlines) {
      int depth = 0;
      for (int i = 0; i < outline.length(); i++) {
        char c = outline.charAt(i);
        depth += (c == OPEN ? 1 : 0) - (c == CLOSE ? 1 : 0);
      }
      all.append(outline).append(String.valueOf(CLOSE).repeat(depth));
    }
    return all.toString();
  }

  private static void enter(List<String> fields, HtmlBlockCollector reading) {
    Map<String, String> attributes = new HashMap<>();
    for (String field : fields.subList(1, fields.size())) {
      attributes.put(
          field.substring(0, field.indexOf('=')), field.substring(field.indexOf('=') + 1));
    }
    reading.enter(fields.get(0), attributes::get);
  }

  @Override
  public boolean isSourceTyped() {
    return false;
  }

  @Override
  public @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes) {
    Map<Integer, WrapperElement> wrappers = new HashMap<>();
    for (BlockEdit change : changes) {
      if (Text.any(change.text(), OutlineReader::isMark)) {
        return null;
      }
      if (change.wrapper() != null) {
        wrappers.put(block.map().sourceStart(change.start()), change.wrapper());
      }
    }
    List<TextEdit> edits = EditPlacement.of(block, changes);
    edits.replaceAll(edit -> wrapped(edit, wrappers.get(edit.start())));
    return edits;
  }

  @Override
  public boolean hasElements() {
    return true;
  }

  private static TextEdit wrapped(TextEdit edit, @Nullable WrapperElement wrapper) {
    if (wrapper == null) {
      return edit;
    }
    StringBuilder element = new StringBuilder().append(OPEN).append(wrapper.tag());
    wrapper
        .attributes()
        .forEach(
            (name, value) ->
                element
                    .append(FIELD)
                    .append(name)
                    .append('=')
                    .append(Text.any(value, OutlineReader::isMark) ? "" : value));
    return edit.withText(
        element.append(END).append(TEXT).append(edit.text()).append(CLOSE).append(TEXT).toString());
  }

  private static boolean isMark(int c) {
    return c >= OPEN && c <= TEXT;
  }
}
