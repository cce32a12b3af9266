package dev.reword.documents.odt;

import static dev.reword.documents.odt.OdtSamples.READER;
import static dev.reword.documents.odt.OdtSamples.content;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.anchor.PlacedLink;
import dev.reword.core.document.Block;
import dev.reword.core.document.SectionLink;
import dev.reword.core.document.Zone;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.formats.TestRewriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OdtPartReaderTest {
  private static final TestRewriter RULE = TestRewriter.replacing("log file", "journal");

  /** A section sign stands for prose. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<text:h>§</text:h><text:list><text:list-item><text:p>§</text:p></text:list-item></text:list>",
        "<text:p>§<text:note><text:note-citation>log file</text:note-citation><text:note-body><text:p>§</text:p></text:note-body></text:note> §</text:p>",
        "<text:p><office:annotation><dc:creator>log file</dc:creator><text:p>§</text:p></office:annotation></text:p>",
        "<text:p>log <draw:frame draw:name='log file'><draw:text-box><text:p>§</text:p></draw:text-box><svg:desc>log file</svg:desc></draw:frame>file</text:p>",
        "<text:p><text:a xlink:href='log file' office:title='log file'>§</text:a></text:p>",
        "<text:p><text:title>log file</text:title>, <text:bibliography-mark>log file</text:bibliography-mark>, <x:new>log file</x:new></text:p>",
        "<text:p>log <text:bibliography-mark>1</text:bibliography-mark> file, log<text:line-break/>file, log<text:s text:c='21'/>file</text:p>",
        "<text:p>log<text:s text:c='99999999999'/>file, <![CDATA[log file]]>, log &own; file</text:p>",
        "<text:p>log <text:a>file</text:a></text:p>",
        "<text:p text:style-name='P1'>log file</text:p><text:p text:style-name='Example'>§</text:p><text:p text:style-name='Circle'>§</text:p>",
        "<text:p><text:span text:style-name='Source_Text'>log file <text:span>log file</text:span></text:span> §</text:p>",
        "<text:p><text:span text:style-name='User_20_Entry'>log file</text:span> <text:span text:class-names='A Teletype'>log file</text:span></text:p>",
        "<text:p><text:span text:style-name='P1'>§</text:span></text:p>",
        "<text:p><text:span text:style-name='Typed'>log file</text:span> <text:span text:style-name='Term'>§</text:span></text:p>",
        "<text:tracked-changes><text:changed-region text:id='a'><text:deletion><text:p>log file</text:p></text:deletion></text:changed-region></text:tracked-changes>"
            + "<text:p><text:change-start text:change-id='a'/>log file<text:change-end text:change-id='a'/> <text:change-start text:change-id='b'/>§<text:change-end text:change-id='b'/></text:p>",
        "<table:table-cell><text:p>§</text:p></table:table-cell><table:table-cell office:string-value='log file'><text:p>log file</text:p></table:table-cell>",
        "<text:table-of-content><text:index-title-template>§</text:index-title-template><text:index-body><text:p>§<text:tab/>1</text:p></text:index-body></text:table-of-content>",
        "<text:alphabetical-index><text:index-body><text:p>log file</text:p></text:index-body></text:alphabetical-index>",
        "<text:p><text:span text:style-name='Keyed'>log file</text:span></text:p>",
        "<table:table-cell office:value-type='date' office:date-value='2020-05-01'><text:p>log file</text:p></table:table-cell>"
            + "<table:table-cell office:value-type='float' office:value='2'><text:p>2 log file</text:p></table:table-cell>"
            + "<table:covered-table-cell office:value-type='boolean'><text:p>log file</text:p></table:covered-table-cell>",
        "<table:table-cell office:value-type='string'><text:p>§</text:p></table:table-cell>"
            + "<table:table-cell office:value-type='float' office:value='0'><text:p>§</text:p></table:table-cell>",
        "<text:p><loext:content-control><loext:list-item loext:display-text='log file'/>log file</loext:content-control> §</text:p>",
        "<text:p><loext:content-control loext:date='true'>log file</loext:content-control> <loext:content-control>§</loext:content-control></text:p>",
        "<text:p>§ <field:fieldmark-start field:type='a.UNHANDLED'/>log file<field:fieldmark-separator/>log file</text:p><text:p>log file<field:fieldmark-end/> §</text:p>",
        "<text:p><field:fieldmark-start field:type='a.FORMTEXT'/>log file <field:fieldmark-separator/>§, log<field:fieldmark-end/> file</text:p>",
        "<text:p><field:fieldmark-end/>§ <field:fieldmark-start/>§ <text:bookmark-start text:name='ZOTERO_BREF_a'/>§</text:p>",
        "<text:p><text:reference-mark-start text:name='ZOTERO_ITEM {}'/>log file<text:reference-mark-end text:name='ZOTERO_ITEM {}'/> "
            + "<text:reference-mark-start text:name='own'/>§<text:reference-mark-end text:name='own'/></text:p>",
        "<text:section text:name='JR_bib'><text:p>log file</text:p></text:section><text:section text:name='Own'><text:p>§</text:p></text:section>",
        "</text:span></text:p><text:p>§</text:p><text:p><text:s"
      })
  void editsOnlyProse(String body) {
    RULE.assertRewrites(
        READER, content(body.replace("§", "log file")), content(body.replace("§", "journal")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          log<text:s/>file => journal
          log<text:tab/>file => journal
          log <text:s text:c="2"/>file => journal
          a log¶    file => a journal
          <text:span>log </text:span> file. => <text:span>journal</text:span>.
          lo<text:bookmark/>g <text:soft-page-break/>file => journal<text:bookmark/><text:soft-page-break/>
          log <office:annotation><text:p>x</text:p></office:annotation>file => journal<office:annotation><text:p>x</text:p></office:annotation>
          """)
  void matchesAcrossSpacesAndMarks(String paragraph, String expected) {
    RULE.assertRewrites(
        READER, "<text:p>" + paragraph + "</text:p>", "<text:p>" + expected + "</text:p>");
  }

  @Test
  void writesWhitespaceThatWouldCollapseAsElements() {
    assertThat(TestRewriter.replacing("x", "a  b\tc\nd & e").apply("<text:p>x</text:p>", READER))
        .isEqualTo("<text:p>a <text:s/>b<text:tab/>c<text:line-break/>d &amp; e</text:p>");
  }

  @Test
  void goesByNamespacesAndNotByPrefixes() {
    String part =
        "<n:d xmlns:t='urn:oasis:names:tc:opendocument:xmlns:text:1.0'><t:p>%s</t:p></n:d>";

    assertThat(TestRewriter.replacing("x y", "a  b").apply(part.formatted("x<t:s/>y"), READER))
        .isEqualTo(part.formatted("a <t:s/>b"));
  }

  @Test
  void followsNamespacesThatAreDeclaredBelowTheRoot() {
    String part =
        "<d><p xmlns='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>%1$s</p><p>x y</p>"
            + "<t:h xmlns:t='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>%2$s</t:h></d>";

    assertThat(TestRewriter.replacing("x y", "a  b").apply(part.formatted("x<s/>y", "x y"), READER))
        .isEqualTo(part.formatted("a <s/>b", "a <t:s/>b"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"journal", "Log File"})
  void namesTheParagraphOfALinkThatAnEditWouldBreak(String replacement) {
    String body =
        "<text:h>Log file</text:h><text:p/><text:p><text:a xlink:href='#Log file|outline'>a</text:a>"
            + "<text:note><text:note-body><text:p>b</text:p></text:note-body></text:note>c</text:p>";

    assertThat(TestRewriter.replacing("log file", replacement).check(body, READER))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).endsWith("link at paragraph 3)"));
  }

  @Test
  void heedsNoLinkOfTheSiteAroundIt() {
    LinkContext site =
        new LinkContext() {
          @Override
          public String name() {
            return "a.odt";
          }

          @Override
          public boolean mayLeadBack(PlacedLink link) {
            return true;
          }

          @Override
          public List<PlacedLink> incoming(String key) {
            return PlacedLink.allIn("[a](/guide#log-file)", new MarkdownReader(), "index.md");
          }
        };

    assertThat(RULE.engine().within(site).apply("<text:h>log file</text:h>", READER, 0))
        .isEqualTo("<text:h>journal</text:h>");
  }

  @Test
  void declaresOnlyALanguageThatDiffersFromTheDefault() {
    String body =
        "<text:p text:style-name='P2'>a<text:span text:style-name='T1'>b</text:span></text:p>";
    Block block = READER.read(content(body)).blocks().get(0);

    assertThat(List.of(block.languageAt(0), block.languageAt(1))).containsExactly("", "de");
  }

  @Test
  void editsAltTextOnRequest() {
    String body =
        "<text:p><draw:frame draw:name='log file'><svg:title>§</svg:title><svg:desc>A  §</svg:desc></draw:frame>"
            + "<text:a xlink:href='log file' office:title='§'>x</text:a></text:p>";

    assertThat(
            TestRewriter.replacing("log file", "journal", "alt")
                .apply(body.replace("§", "log file"), READER))
        .isEqualTo(body.replace("§", "journal"));
  }

  @Test
  void knowsTheLinksThatNameAHeadingByItsText() {
    String body =
        "<text:h>Log file</text:h><text:p><text:a xlink:href='#Log%20file|outline'>a</text:a>"
            + "<text:a xlink:href='#2.Other|outline'>b</text:a><text:a xlink:href='#mark'>c</text:a></text:p>";

    assertThat(READER.sectionLinks(body))
        .extracting(SectionLink::fragment)
        .containsExactly("Log file");
    assertThat(READER.read(body).blocks().get(0).isIn(Zone.ANCHOR, 0)).isTrue();
  }

  @Test
  void readsSpansAtAnyDepth() {
    String body =
        "<text:p>"
            + "<text:span>".repeat(50_000)
            + "%s"
            + "</text:span>".repeat(50_000)
            + "</text:p>";

    assertThat(RULE.apply(body.formatted("log file"), READER)).isEqualTo(body.formatted("journal"));
  }
}
