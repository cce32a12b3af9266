package dev.reword.documents.odt;

import dev.reword.core.document.HtmlEscaper;

/**
 * Writes whitespace as the elements that keep it from being collapsed.
 *
 * @param prefix what the part writes in place of {@code text:}
 */
record SpacingElements(String prefix) {
  String space() {
    return "<" + prefix + "s/>";
  }

  /**
   * Text as XML that reads the same wherever it stands.
   *
   * @param followsWord whether a character that is no whitespace stands right before it
   * @param precedesWord the same for after it
   */
  String write(String text, boolean followsWord, boolean precedesWord) {
    String escaped = HtmlEscaper.escape(text).replace("\r\n", "\n");
    StringBuilder xml = new StringBuilder();
    boolean afterWord = followsWord;
    for (int at = 0; at < escaped.length(); at++) {
      char c = escaped.charAt(at);
      boolean mayCollapse = !afterWord || (at == escaped.length() - 1 && !precedesWord);
      switch (c) {
        case ' ' -> xml.append(mayCollapse ? space() : " ");
        case '\t' -> xml.append('<').append(prefix).append("tab/>");
        case '\n', '\r' -> xml.append('<').append(prefix).append("line-break/>");
        default -> xml.append(c);
      }
      afterWord = c > ' ';
    }
    return xml.toString();
  }
}
