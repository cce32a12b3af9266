package dev.reword.documents.html;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Decodes the source of a text node, so that each character keeps its place. For one thread. */
final class HtmlText {
  /** Stands, after a line break, for the marks with which Markdown continues a quote or list. */
  static final char CONTINUATION = '\f';

  /** No named reference is longer. */
  private static final int LONGEST_NAME = 32;

  private final Map<String, String> references = new HashMap<>();

  /** Adds a text node. If it does not decode to the parser's text, it is added as an object. */
  void add(String html, Span range, String parsed, int shift, BlockBuilder block) {
    List<TextEdit> decodings = new ArrayList<>(0);
    List<TextEdit> referencesOnly = new ArrayList<>(0);
    for (int at = range.start(); at < range.end(); at++) {
      char c = html.charAt(at);
      TextEdit decoding = null;
      if (c == '&') {
        decoding = reference(html, at, range.end());
      } else if (Characters.isLineBreak(c)) {
        decoding = lineBreak(html, at, range.end());
      }
      if (decoding != null) {
        decodings.add(decoding);
        if (c == '&') {
          referencesOnly.add(decoding);
        }
        at = decoding.end() - 1;
      }
    }
    if (readsAs(html, range, referencesOnly, parsed)) {
      decodings.replaceAll(decoding -> decoding.shifted(shift));
      block.addSource(range.start() + shift, range.end() + shift, decodings);
    } else {
      block.addObject();
    }
  }

  private static boolean readsAs(
      String html, Span range, List<TextEdit> references, String parsed) {
    return references.isEmpty()
        ? parsed.length() == range.length() && html.startsWith(parsed, range.start())
        : TextEdit.splice(html, range, references).equals(parsed);
  }

  private static @Nullable TextEdit lineBreak(String html, int at, int limit) {
    int afterBreak = Math.min(Lines.afterBreak(html, at), limit);
    int end = Text.skip(html, afterBreak, limit, c -> c == CONTINUATION);
    return end == at + 1 && html.charAt(at) == '\n' ? null : new TextEdit(at, end, "\n");
  }

  private @Nullable TextEdit reference(String html, int at, int limit) {
    String written = html.substring(at, referenceEnd(html, at, limit));
    String decoded = references.computeIfAbsent(written, w -> Parser.unescapeEntities(w, false));
    if (decoded.equals(written)) {
      return null;
    }
    // In "&notit;" only "&not" is a reference; the rest reads as it is written.
    int rest = 0;
    while (rest < decoded.length() - 1
        && decoded.charAt(decoded.length() - 1 - rest)
            == written.charAt(written.length() - 1 - rest)) {
      rest++;
    }
    return new TextEdit(
        at, at + written.length() - rest, decoded.substring(0, decoded.length() - rest));
  }

  /** The end of the longest stretch that could be a reference. */
  private static int referenceEnd(String html, int ampersand, int limit) {
    int name = html.startsWith("#", ampersand + 1) ? ampersand + 2 : ampersand + 1;
    int end =
        Text.skip(
            html, name, Math.min(limit, name + LONGEST_NAME), Characters::isAsciiLetterOrDigit);
    return Math.min(limit, html.startsWith(";", end) ? end + 1 : end);
  }
}
