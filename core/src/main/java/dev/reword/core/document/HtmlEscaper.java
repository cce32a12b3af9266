package dev.reword.core.document;

/** Writes text so that it stays text in HTML. */
public final class HtmlEscaper {
  private HtmlEscaper() {}

  public static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  public static String attribute(String name, String value) {
    return name + "=\"" + escape(value).replace("\"", "&quot;") + "\"";
  }
}
