package dev.reword.documents.html;

import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A start tag, divided as HTML's tokenizer divides it.
 *
 * @param name in lower case
 * @param values by the names of their attributes, in lower case; of two with one name, the first
 */
record StartTag(String name, Map<String, Value> values) {
  /**
   * An attribute's value.
   *
   * @param place without its quotes
   * @param quote empty if it has none
   */
  record Value(Span place, String quote) {}

  static StartTag at(String html, Span tag) {
    int limit = tag.end();
    int at = Text.skip(html, tag.start() + 1, limit, c -> !endsName(c));
    String name = Text.lower(html.substring(tag.start() + 1, at));
    Map<String, Value> values = new LinkedHashMap<>();
    while ((at = Text.skip(html, at, limit, StartTag::endsName)) < limit) {
      int nameEnd = Text.skip(html, at + 1, limit, c -> !endsName(c) && c != '=');
      int sign = Text.skip(html, nameEnd, limit, StartTag::isSpace);
      Value value =
          sign < limit && html.charAt(sign) == '='
              ? valueAt(html, Text.skip(html, sign + 1, limit, StartTag::isSpace), limit)
              : new Value(new Span(nameEnd, nameEnd), "");
      values.putIfAbsent(Text.lower(html.substring(at, nameEnd)), value);
      at = Math.min(limit, value.place.end() + value.quote.length());
    }
    return new StartTag(name, values);
  }

  private static Value valueAt(String html, int start, int limit) {
    int quote = start < limit ? html.charAt(start) : '>';
    if (quote == '"' || quote == '\'') {
      int end = Text.skip(html, start + 1, limit, c -> c != quote);
      return new Value(new Span(start + 1, end), Character.toString(quote));
    }
    return new Value(
        new Span(start, Text.skip(html, start, limit, c -> !isSpace(c) && c != '>')), "");
  }

  private static boolean endsName(int c) {
    return isSpace(c) || c == '/' || c == '>';
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
  }
}
