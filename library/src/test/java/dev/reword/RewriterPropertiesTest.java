package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

class RewriterPropertiesTest {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), StrikethroughExtension.create());
  private static final List<String> MARKUP =
      List.of(
          "word",
          "word",
          " word ",
          " word ",
          "other",
          " ",
          " ",
          "\n",
          "\n\n",
          "\r\n",
          "  \n",
          "*",
          "**",
          "_",
          "~~",
          "`",
          "[",
          "]",
          "](u)",
          "(",
          ")",
          "!",
          "# ",
          "- ",
          "> ",
          "1",
          ". ",
          "\\",
          "&",
          "&amp;",
          ";",
          "<",
          ">",
          "<b>",
          "</b>",
          "<br>",
          "<!-- c -->",
          "|",
          "\n\na|b\n-|-\nword|word\n|word other|word|\n\n",
          "\n===\n",
          "\n\n[ref]: u\n",
          ":",
          "é",
          "😀",
          "很");

  @Provide
  Arbitrary<String> documents() {
    return Arbitraries.of(MARKUP).list().ofMaxSize(14).map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<String> replacements() {
    return Arbitraries.of(
            "x", "ref", "amp", "b", "1", " ", "\n", "*", "_", "~", "`", "[", "]", "(", ")", "!",
            "#", "-", "+", "=", ">", "<", "&", ";", ".", ":", "|", "\\", "/")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(pieces -> String.join("", pieces))
        .filter(text -> !text.isBlank());
  }

  @Property(seed = "1")
  void noRulesNoChange(
      @ForAll("documents") String markup, @ForAll String noise, @ForAll DocumentType type) {
    String document = markup + noise;

    assertThat(Rewriting.rules("").apply(document, type)).isEqualTo(document);
    assertThat(Rewriting.replacing("absent", "x").apply(document, type)).isEqualTo(document);
  }

  @Property(seed = "1", tries = 5000)
  void everythingOutsideTheEditsSurvives(
      @ForAll("documents") String document, @ForAll DocumentType type) {
    Assume.that(!document.contains("["));
    // In reST any letter can be escaped, and its backslash goes with it.
    Assume.that(type != DocumentType.RST || !document.contains("\\w"));
    // Where titles are underlined, the length of a line decides what the next one is.
    String text = type == DocumentType.RST || type == DocumentType.ASCIIDOC ? "zzzz" : "zzz";
    Rewriter rewriter = Rewriting.replacing("word", text);
    StringBuilder spliced = new StringBuilder(document);
    List<Edit> edits = new ArrayList<>();
    rewriter.check(document, type).forEach(finding -> edits.addAll(0, finding.edits()));
    edits.sort(Comparator.comparingInt(Edit::start).reversed());
    edits.forEach(edit -> spliced.replace(edit.start(), edit.end(), edit.text()));

    String result = rewriter.apply(document, type);

    assertThat(result).isEqualTo(spliced.toString());
    assertThat(result.replace(text, "word")).isEqualTo(document);
  }

  @Property(seed = "1", tries = 20_000)
  void aReplacementNeverBecomesMarkdown(
      @ForAll("documents") String document, @ForAll("replacements") String text) {
    String result = Rewriting.replacing("word", text).apply(document, DocumentType.MARKDOWN);

    assertThat(elements(render(result))).as(result).isEqualTo(elements(render(document)));
  }

  @Property(seed = "1", tries = 10_000)
  void aReplacementNeverBecomesHtml(
      @ForAll("documents") String document, @ForAll("replacements") String text) {
    String result = Rewriting.replacing("word", text).apply(document, DocumentType.HTML);
    String marked = Rewriting.replacing("word", "zzz").apply(document, DocumentType.HTML);

    assertThat(elements(result)).as(result).isEqualTo(elements(document));
    assertThat(Jsoup.parse(result).text().replace(" ", ""))
        .isEqualTo(Jsoup.parse(marked).text().replace("zzz", text).replaceAll("\\s", ""));
  }

  @Property(seed = "1", tries = 20_000)
  void removingOrJoiningWordsLosesNoOtherText(@ForAll("documents") String document) {
    // A deleted word takes some marks along on purpose.
    Assume.that(!Jsoup.parse(render(document)).text().matches("(?s).*word[-!.:;].*"));
    Rewriter rewriter =
        Rewriting.rules("{find: word, replace: ''}, {find: other word, replace: word}");

    String result = rewriter.apply(document, DocumentType.MARKDOWN);

    assertThat(otherText(result)).as(result).isEqualTo(otherText(document));
  }

  private static String otherText(String markdown) {
    return Jsoup.parse(render(markdown)).text().replaceAll("word|other|\\s", "");
  }

  private static String render(String markdown) {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .build()
        .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
  }

  private static List<String> elements(String html) {
    return Jsoup.parse(html).getAllElements().stream()
        .map((Element e) -> e.tagName() + e.attributes())
        .toList();
  }
}
