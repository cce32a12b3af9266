package dev.reword.benchmarks.sites;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** OpenDocument in one XML file, as LibreOffice saves a text or a presentation. */
final class FlatOdfMarkup implements PageMarkup {
  /** These differ from one run to the next, or with the text, as a chart's preview does. */
  private static final String UNSTABLE =
      """
      office|meta, office|settings, office|font-face-decls, text|soft-page-break,
      table|table + draw|image, draw|object + draw|image\
      """;

  /** Boxes and rows grow to fit their text, and the lines between boxes follow. */
  private static final Pattern GEOMETRY =
      Pattern.compile("svg:([xy][12]?|width|height|d|viewBox)|draw:transform|style:row-height");

  private static final Set<String> CODE =
      Set.of("code", "office:scripts", "office:binary-data", "svg:title", "svg:desc");
  private static final Set<String> INLINE = Set.of("text:span", "text:a");
  private static final Pattern FIXED_WIDTH_FONT = Pattern.compile("Mono|Courier|Consolas");

  @Override
  public Element parse(String page) {
    Element document = Jsoup.parse(page, Parser.xmlParser());
    document.select(UNSTABLE).remove();
    numberSlides(document);
    joinEqualSpans(document);
    // Parsing again joins the texts that have become neighbours.
    document = Jsoup.parse(document.outerHtml(), Parser.xmlParser());
    markCode(document);
    return document;
  }

  @Override
  public boolean isCode(Element element) {
    // The masters of slides hold prompts, which no audience sees.
    return CODE.contains(element.tagName())
        || (element.nameIs("style:master-page")
            && element.parents().attr("office:mimetype").endsWith(".presentation"));
  }

  @Override
  public boolean isGenerated(Element element) {
    return element.nameIs("text:bookmark-ref");
  }

  @Override
  public boolean isInline(Element element) {
    return INLINE.contains(element.tagName());
  }

  @Override
  public boolean isHeading(Element element) {
    return element.nameIs("text:h");
  }

  @Override
  public boolean isHeadingAnchor(Element element) {
    return false;
  }

  @Override
  public String stableValueOf(Attribute attribute) {
    String name = attribute.getKey();
    if (name.startsWith("style:font-name") || name.matches("xml:id|text:continue-list")) {
      // LibreOffice numbers fonts and lists at random.
      return attribute.getValue().replaceFirst("\\d+$", "");
    }
    return GEOMETRY.matcher(name).matches() ? "" : attribute.getValue();
  }

  /** LibreOffice names a slide after its title, and links to it by that name. */
  private static void numberSlides(Element document) {
    Map<String, String> numbers = new HashMap<>();
    for (Element slide : document.getElementsByTag("draw:page")) {
      numbers.put("#" + slide.attr("draw:name"), "#" + slide.elementSiblingIndex());
      slide.removeAttr("draw:name");
    }
    for (Element link : document.getElementsByAttribute("xlink:href")) {
      String address = link.attr("xlink:href");
      link.attr("xlink:href", numbers.getOrDefault(address, address));
    }
  }

  /** LibreOffice cuts a span in two where a page ends. */
  private static void joinEqualSpans(Element document) {
    for (Element span : document.getElementsByTag("text:span")) {
      if (span.previousSibling() instanceof Element previous
          && previous.nameIs("text:span")
          && previous.attributes().equals(span.attributes())) {
        previous.appendChildren(span.childNodes());
        span.remove();
      }
    }
  }

  /** Code is the text whose font has a fixed width and comes from a style that has a name. */
  private static void markCode(Element document) {
    Map<String, Element> styles = new HashMap<>();
    document.select("style|style").forEach(style -> styles.put(style.attr("style:name"), style));
    for (Element element : document.select("text|p, text|h, text|span, text|a")) {
      Element font = fontOf(element, styles);
      if (font != null
          && font.closest("office|styles") != null
          && FIXED_WIDTH_FONT.matcher(font.attr("style:font-name")).find()) {
        element.textNodes().forEach(text -> text.wrap("<code></code>"));
      }
    }
  }

  /** The properties that give an element its font. */
  private static @Nullable Element fontOf(Element element, Map<String, Element> styles) {
    for (Element outer = element; outer != null; outer = outer.parent()) {
      Element style = styles.get(outer.attr("text:style-name"));
      while (style != null) {
        Element font = style.selectFirst("[style:font-name]");
        if (font != null) {
          return font;
        }
        style = styles.get(style.attr("style:parent-style-name"));
      }
    }
    return null;
  }
}
