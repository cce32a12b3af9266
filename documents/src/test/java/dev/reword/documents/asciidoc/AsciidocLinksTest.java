package dev.reword.documents.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.Region;
import dev.reword.core.document.SectionLink;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Text;
import dev.reword.formats.TestRewriter;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AsciidocLinksTest {
  private static final DocumentReader ASCIIDOC = new AsciidocReader();

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          == The *big* `code` link:a[here] => The big code here
          Old style¶--------- => Old style
          :product: Acme¶¶== Using {product} => Using Acme
          [discrete]¶== Apart => Apart
          [[id]]¶== Title => §§
          [#id.role]¶== Title => §§
          [id=id]¶== Title => §§
          == Title [[id]] => §§
          [[Title]]¶== Title¶¶<<Title>> => §§
          [[id]]¶include::a.adoc[]¶¶== Title => Title
          """)
  void marksTitlesThatAreTargetsByTheirText(String document, String title) {
    assertThat(
            ASCIIDOC.read(TestRewriter.lines(document)).blocks().stream()
                .flatMap(block -> block.regions().stream())
                .filter(region -> region.zone() == Zone.ANCHOR)
                .map(Region::value)
                .collect(Collectors.joining("|")))
        .isEqualTo(title);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          <<A¶title>> and <<_a_title,text>> => null#A title|null#_a_title
          <<C# basics>> => null#C# basics
          <<page.adoc#_a>> <<page#>> => page.adoc#_a
          xref:_a[] xref:page.adoc[] xref:module:page.adoc#_b[text] => null#_a|module:page.adoc#_b
          link:page.html#caf%C3%A9[text] link:#_a[text] link:page.html[] => page.html#café|null#_a
          https://a.org/p#_a, https://a.org/p#_b[text] => https://a.org/p#_a|https://a.org/p#_b
          {site}/p#_a[text] => null#_a
          :url: https://a.org/p#_a => https://a.org/p#_a
          image::a.png[link=page.html#_a] => page.html#_a
          `<<_a>>` +<<_b>>+ \\<<_c>> => null#_a
          ----¶<<_a>>¶----¶[subs=+macros]¶----¶<<_b>>¶----¶// <<_c> => null#_b
          ifdef::x[See <<_a>>.] => null#_a
          :idprefix: id_¶¶<<id_title>> => null#id_title|null#title
          """)
  void findsLinksToSections(String document, String links) {
    assertThat(ASCIIDOC.sectionLinks(TestRewriter.lines(document)))
        .map(link -> link.path() + "#" + link.fragment())
        .containsExactlyElementsOf(Text.split(links, '|'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          [[id]]¶== My tip¶¶<<My tip>> => false
          == My `big` tip [[id]]¶¶xref:id[] <<My `big` tip,here>> => false
          .My tip¶[#id]¶|===¶|===¶¶<<My tip>> => false
          [[id]]¶== My tip¶¶<<my tip>> <<_my_tip>> => true
          [[my-tip]]¶== My tip¶¶<<my-tip>> => true
          [[tip]]¶== tip¶¶<<tip>> => true
          """)
  void editsATitleWithAnIdUnlessALinkQuotesIt(String document, boolean isEdited) {
    String edited =
        TestRewriter.replacing("tip", "cue").apply(TestRewriter.lines(document), ASCIIDOC);

    assertThat(edited.contains("cue")).isEqualTo(isEdited);
  }

  @Test
  void placesALinkWhereItStarts() {
    assertThat(ASCIIDOC.sectionLinks("One.\n\nSee <<_a>>."))
        .containsExactly(new SectionLink(null, "_a", 10));
  }
}
