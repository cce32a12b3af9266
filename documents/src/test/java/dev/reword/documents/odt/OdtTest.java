package dev.reword.documents.odt;

import static dev.reword.documents.odt.OdtSamples.odt;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.core.engine.Engine;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.ArchiveRewriting;
import dev.reword.documents.RewrittenArchive;
import dev.reword.documents.parts.ProseView;
import dev.reword.formats.TestRewriter;
import dev.reword.testing.ZipFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OdtTest {
  private static final TestRewriter RULE = TestRewriter.replacing("whitelist", "allowlist");
  private static final String PARAGRAPH = "<text:p>The whitelist</text:p>";
  private static final String EDITED = "<text:p>The allowlist</text:p>";

  @Test
  void editsBodyAndHeadersAndKeepsTheMediaTypeFirstAndStored() throws IOException {
    // P1 is code only in the part that defines it so.
    String header = "<text:p text:style-name='P1'>whitelist</text:p>";
    RewrittenArchive result =
        new RewrittenArchive(Odt.open(odt(PARAGRAPH, header, "meta.xml", PARAGRAPH), false), RULE);

    assertThat(result.entry("content.xml")).isEqualTo(OdtSamples.content(EDITED));
    assertThat(result.entry("styles.xml"))
        .isEqualTo(OdtSamples.styles(header.replace("white", "allow")));
    assertThat(result.entry("meta.xml")).isEqualTo(PARAGRAPH);
    assertThat(new String(result.bytes(), ISO_8859_1).substring(30))
        .startsWith("mimetype" + OdtSamples.MEDIA_TYPE);
  }

  @Test
  void showsSpacingElementsAsSpaces() throws IOException {
    List<String> shown = new ArrayList<>();
    Engine engine = TestRewriter.replacing("b", "c  d").engine();
    Odt.open(odt("<text:p>a <text:s/>b</text:p>", ""), false)
        .forEachPart(
            part -> {
              ProseView view = new ProseView(part);
              List<TextEdit> edits = engine.rewrite(part.text(), part.reader(), 0).edits();
              shown.add(TextEdit.splice(view.text(), view.shown(edits)));
            });

    assertThat(shown).containsExactly("a  c  d\n", "");
  }

  @Test
  void refusesWhatItMustNotOpen() throws IOException {
    String encrypted = "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>";
    assertRefused(odt("", "", "META-INF/manifest.xml", encrypted), "it is encrypted");
    assertRefused(odt(" ".repeat(40 << 20), ""), "it unpacks to more than the limit");
    assertRefused(ZipFiles.of("word/document.xml", ""), "it is not an ODT file");
    assertRefused(
        ZipFiles.of(
            "mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", PARAGRAPH),
        "it is not an ODT file");
  }

  private static void assertRefused(byte[] odt, String reason) {
    assertThatThrownBy(() -> Odt.open(odt, false)).hasMessageStartingWith(reason);
  }

  @Test
  void checksASignedFileButDoesNotChangeIt() throws IOException {
    byte[] signed = odt(PARAGRAPH, "", "META-INF/documentsignatures.xml", "<d><Signature/></d>");

    assertThat(ArchiveRewriting.check(Odt.open(signed, false))).hasSize(1);
    assertThatThrownBy(() -> new RewrittenArchive(Odt.open(signed, false), RULE))
        .hasMessageStartingWith("it is digitally signed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "<text:tracked-changes/>", "<text:tracked-changes></text:tracked-changes>"})
  void listsADeletionWithItsFormatting(String list) throws IOException {
    String body =
        list + "<text:p>The <text:span text:style-name='B'>whitelist</text:span></text:p>";
    RewrittenArchive result = new RewrittenArchive(Odt.open(odt(body, PARAGRAPH), true), RULE);

    assertThat(OdtSamples.shownIn(result.entry("content.xml"))).isEqualTo("The allowlist");
    assertThat(result.entry("content.xml"))
        .containsOnlyOnce("<text:tracked-changes")
        .contains(
            "<text:p><text:span text:style-name='B'>whitelist</text:span></text:p></text:deletion>");
    assertThat(result.entry("styles.xml"))
        .contains("<style:header><text:tracked-changes", "<dc:creator>Reword</dc:creator>");
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<office:forms/>", "<office:forms><form:form/></office:forms>"})
  void listsChangesBehindTheForms(String forms) throws IOException {
    RewrittenArchive result =
        new RewrittenArchive(Odt.open(odt(forms + PARAGRAPH, ""), true), RULE);

    assertThat(result.entry("content.xml")).contains(forms + "<text:tracked-changes");
  }

  @Test
  void givesTheChangesOfASecondRunIdsOfTheirOwn() throws IOException {
    byte[] once = new RewrittenArchive(Odt.open(odt(PARAGRAPH, PARAGRAPH), true), RULE).bytes();
    RewrittenArchive twice =
        new RewrittenArchive(Odt.open(once, true), TestRewriter.replacing("the", "our"));

    String parts = twice.entry("content.xml") + twice.entry("styles.xml");
    assertThat(Pattern.compile("xml:id=\"[^\"]+").matcher(parts).results().map(id -> id.group()))
        .hasSize(8)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<text:p><office:annotation><text:p>whitelist</text:p></office:annotation></text:p>",
        "<text:p>white<text:change-start text:change-id='a'/>list<text:change-end text:change-id='a'/></text:p>",
        "<t:p xmlns:t='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>whitelist</t:p>",
        "<text:p><draw:rect><text:p>whitelist</text:p></draw:rect></text:p>",
        "<text:p><text:a office:title='whitelist'>x</text:a></text:p>"
      })
  void makesNoEditThatCannotBeTracked(String body) throws IOException {
    RewrittenArchive result =
        new RewrittenArchive(
            Odt.open(odt(body, ""), true), TestRewriter.replacing("whitelist", "allowlist", "alt"));

    assertThat(result.entry("content.xml")).isEqualTo(OdtSamples.content(body));
    assertThat(result.warnings()).singleElement().asString().contains("cannot be tracked");
  }
}
