package dev.reword.core.document;

import java.util.Map;

/** An HTML element that marks a change. Its attributes are in order, and not yet escaped. */
public record WrapperElement(String tag, Map<String, String> attributes) {
  public String startTag() {
    StringBuilder html = new StringBuilder("<" + tag);
    attributes.forEach(
        (name, value) -> html.append(' ').append(HtmlEscaper.attribute(name, value)));
    return html.append('>').toString();
  }

  public String endTag() {
    return "</" + tag + ">";
  }
}
