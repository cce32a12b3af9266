package dev.reword.core.document;

/**
 * Edits to an HTML page as a whole. An empty text stands for none.
 *
 * @param css a style sheet to insert
 * @param baseUrl the address for the page's {@code base} element
 */
public record PageSetup(String css, String baseUrl, boolean stripsScripts) {
  public static final PageSetup NONE = new PageSetup("", "", false);
}
