package dev.reword.benchmarks.sites;

import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** OpenDocument in one XML file, as LibreOffice saves a text or a presentation. */
final class FlatOdfMarkup implements PageMarkup {
  /** These differ from one run to the next, or with the length of the text. */
  private static final String UNSTABLE =
      "office|meta, office|settings, office|font-face-decls, text|soft-page-break";

  private static final Set<String> CODE = Set.of("office:binary-data", "svg:title", "svg:desc");
  private static final Set<String> INLINE = Set.of("text:span", "text:a");

  @Override
  public Element parse(String page) {
    Element document = Jsoup.parse(page, Parser.xmlParser());
    document.select(UNSTABLE).remove();
    return document;
  }

  @Override
  public boolean isCode(Element element) {
    // The masters of slides hold prompts, which no audience sees.
    return CODE.contains(element.tagName())
        || (element.nameIs("style:master-page") && isInPresentation(element));
  }

  @Override
  public boolean isGenerated(Element element) {
    return false;
  }

  @Override
  public boolean isInline(Element element) {
    return INLINE.contains(element.tagName());
  }

  @Override
  public boolean isHeading(Element element) {
    return element.tagName().equals("text:h");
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
    return attribute.getValue();
  }

  private static boolean isInPresentation(Element element) {
    return element.parents().attr("office:mimetype").endsWith(".presentation");
  }
}
