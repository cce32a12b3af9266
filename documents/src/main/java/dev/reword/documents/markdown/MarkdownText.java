package dev.reword.documents.markdown;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** Decodes the source of a text node, so that each character keeps its place. */
final class MarkdownText {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|([A-Za-z][A-Za-z0-9]{1,31}));");

  private MarkdownText() {}

  /** Whether {@code c} can be part of the marks that continue a quote or list on a new line. */
  static boolean isContinuation(int c) {
    return c == ' ' || c == '\t' || c == '>';
  }

  /**
   * Adds a text node from {@code from} on. If it does not decode to the parser's text, it is added
   * as an object.
   *
   * @return where its source ends, which is before any spaces that end its line
   */
  static int add(String source, Span span, int from, String parsed, BlockBuilder block) {
    if (from <= span.start()
        && parsed.length() == span.length()
        && parsed.equals(span.of(source))) {
      block.addDecoded(parsed, span.start(), span.end());
      return span.end();
    }
    List<TextEdit> decodings = decodings(source, span);
    String decoded = TextEdit.splice(source, span, decodings);
    if (!readsAs(decoded, parsed)) {
      block.addObject();
      return span.end();
    }
    int end = span.end() - (decoded.length() - parsed.length());
    block.addSource(Math.min(Math.max(from, span.start()), end), end, decodings);
    return end;
  }

  private static List<TextEdit> decodings(String source, Span span) {
    List<TextEdit> decodings = new ArrayList<>(0);
    for (int at = span.start(); at < span.end() - 1; at++) {
      char c = source.charAt(at);
      TextEdit decoding = null;
      if (c == '\\' && Characters.isAsciiPunctuation(source.charAt(at + 1))) {
        decoding = new TextEdit(at, at + 2, source.substring(at + 1, at + 2));
      } else if (c == '&') {
        decoding = reference(REFERENCE.matcher(source).region(at, span.end()));
      }
      if (decoding != null) {
        decodings.add(decoding);
        at = decoding.end() - 1;
      }
    }
    return decodings;
  }

  private static @Nullable TextEdit reference(Matcher reference) {
    if (!reference.lookingAt()) {
      return null;
    }
    String text;
    if (reference.group(3) != null) {
      text = Entities.getByName(reference.group(3));
    } else {
      boolean decimal = reference.group(1) != null;
      int c = Integer.parseInt(reference.group(decimal ? 1 : 2), decimal ? 10 : 16);
      text = Character.toString(c != 0 && Character.isValidCodePoint(c) ? c : 0xFFFD);
    }
    return text.isEmpty() ? null : new TextEdit(reference.start(), reference.end(), text);
  }

  /** The parser was given commas for escaped pipes, reads NUL as U+FFFD, and trims line ends. */
  private static boolean readsAs(String decoded, String parsed) {
    if (decoded.length() < parsed.length()) {
      return false;
    }
    for (int i = 0; i < parsed.length(); i++) {
      char ours = decoded.charAt(i);
      if (ours != parsed.charAt(i) && ours != '|' && ours != 0) {
        return false;
      }
    }
    return Text.all(decoded.substring(parsed.length()), c -> c == ' ' || c == '\t');
  }
}
