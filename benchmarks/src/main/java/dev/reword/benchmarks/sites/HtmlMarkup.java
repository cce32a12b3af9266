package dev.reword.benchmarks.sites;

import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;

/** HTML as the site generators write it. */
final class HtmlMarkup implements PageMarkup {
  private static final Evaluator CODE =
      QueryParser.parse(
          """
          pre, code, kbd, samp, tt, script, style, svg, math, textarea,
          .math, .arithmatex, .filename, .sig, .field-list > dt\
          """);
  private static final Evaluator GENERATED =
      QueryParser.parse(
          """
          nav, .toc, #markdown-toc, .toctree-wrapper, .contents, .header-anchor,
          .system-message, .versionmodified\
          """);
  private static final Evaluator ADMONITION_TITLE =
      QueryParser.parse(
          ".admonition-title, .custom-block-title, details[class] > summary, td.icon");
  private static final Evaluator INLINE =
      QueryParser.parse("a, abbr, b, cite, del, em, i, ins, mark, s, span, strong, sub, sup, u");
  private static final Evaluator HEADING =
      QueryParser.parse("h1, h2, h3, h4, h5, h6, .glossary > dt");
  private static final Evaluator AROUND_HEADING =
      QueryParser.parse("section, section > span[id]:empty");

  /** Docutils numbers the ids that it cannot make of text, such as that of a repeated title. */
  private static final Pattern NUMBERED_ID = Pattern.compile("(^|#)id\\d+$");

  @Override
  public Element parse(String page) {
    return Jsoup.parse(page);
  }

  @Override
  public boolean isCode(Element element) {
    return element.is(CODE);
  }

  @Override
  public boolean isGenerated(Element element) {
    // A title of one word is the name of the admonition's kind, such as "Note".
    return element.is(GENERATED) || (element.is(ADMONITION_TITLE) && !element.text().contains(" "));
  }

  @Override
  public boolean isInline(Element element) {
    return element.is(INLINE);
  }

  @Override
  public boolean isHeading(Element element) {
    return element.is(HEADING);
  }

  @Override
  public boolean isHeadingAnchor(Element element) {
    return element.is(HEADING) || element.is(AROUND_HEADING);
  }

  @Override
  public String stableValueOf(Attribute attribute) {
    return NUMBERED_ID.matcher(attribute.getValue()).replaceFirst("$1id");
  }
}
