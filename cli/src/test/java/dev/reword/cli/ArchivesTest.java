package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.testing.ZipFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands do with archives and long texts. */
class ArchivesTest {
  private static final String WORD =
      "<w:document xmlns:w=\"http://purl.oclc.org/ooxml/wordprocessingml/main\"><w:body>%s</w:body></w:document>";
  private static final String SPLIT =
      "<w:p><w:r><w:t>Title</w:t></w:r></w:p><w:p><w:r><w:t xml:space=\"preserve\">A </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>white</w:t></w:r><w:proofErr/><w:r><w:t>list &amp; more</w:t></w:r></w:p>";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("reword.yml", "rules: [{find: whitelist, replace: 'allow<list'}]");
  }

  private void zip(String name, String... namesAndTexts) throws IOException {
    Files.write(here.folder().resolve(name), ZipFiles.of(namesAndTexts));
  }

  private String entry(String file, String name) throws IOException {
    return ZipFiles.entry(Files.readAllBytes(here.folder().resolve(file)), name);
  }

  @Test
  void everyCommandReadsADocxAndNamesItsParagraphs() throws IOException {
    zip("a.docx", "word/document.xml", WORD.formatted(SPLIT));
    assertThat(here.run("check", "a.docx").out())
        .contains("a.docx: word/document.xml, paragraph 2:", "A whitelist & more");
    assertThat(here.run("check", "--format", "json", "a.docx").out())
        .contains("\"part\":\"word/document.xml\",\"paragraph\":2");
    assertThat(here.run("apply", "--diff", "a.docx").out())
        .contains("# -A whitelist & more\n# +An allow<list & more\n");
    assertThat(here.run("find", "-c", "-e", "whitelist", "a.docx").out()).isEqualTo("1\n");
    here.run("apply", "--write");
    assertThat(entry("a.docx", "word/document.xml"))
        .contains("allow&lt;list")
        .doesNotContain("<w:ins ");
  }

  @ParameterizedTest
  @CsvSource({
    "a.pptx, ppt/slides/slide1.xml, <a:p><a:t>Title</a:t></a:p><a:p><a:t>A white</a:t><a:t>list</a:t></a:p>",
    "a.odt, content.xml, <office:text><text:h>Title</text:h><text:p>A<text:s/>whitelist</text:p></office:text>"
  })
  void findsOtherOfficeFilesInAFolderAndNamesTheirParagraphs(String file, String part, String xml)
      throws IOException {
    zip(file, part, xml);
    assertThat(here.run("check").out()).contains(file + ": " + part + ", paragraph 2:");
    assertThat(here.run("apply", "--diff").out()).contains("# -A whitelist\n# +An allow<list\n");
    here.run("apply", "--write");
    assertThat(entry(file, part)).contains("allow&lt;list");
  }

  @Test
  void reportsAltTextOnceThoughWordKeepsItTwice() throws IOException {
    String picture =
        "<w:p><wp:docPr descr='The whitelist'/><pic:cNvPr descr='The whitelist'/></w:p>";
    zip("a.docx", "word/document.xml", WORD.formatted(picture));
    assertThat(here.run("check", "--set", "also=alt").err()).startsWith("1 finding");
    here.run("apply", "--write", "--set", "also=alt");
    assertThat(entry("a.docx", "word/document.xml")).doesNotContain("whitelist");
  }

  @Test
  void reportsATextBoxOnce() throws IOException {
    String box = "<w:txbxContent><w:p><w:r><w:t>whitelist</w:t></w:r></w:p></w:txbxContent>";
    String paragraph =
        "<w:p><w:r><mc:Choice>%s</mc:Choice><mc:Fallback>%s</mc:Fallback></w:r></w:p>";
    zip("a.docx", "word/document.xml", WORD.formatted(paragraph.formatted(box, box)));
    assertThat(here.run("check", "a.docx").err()).startsWith("1 finding");
  }

  @Test
  void tracksChangesOnRequest() throws IOException {
    zip("a.docx", "word/document.xml", WORD.formatted(SPLIT));
    here.run("apply", "--write", "--track-changes");
    assertThat(entry("a.docx", "word/document.xml")).contains("<w:ins ", "<w:del ");
  }

  @Test
  void rewritesABookInPlace() throws IOException {
    zip(
        "b.EPUB",
        "META-INF/container.xml",
        "<container><rootfile full-path='p.opf'/></container>",
        "p.opf",
        "<package><item href='a.xhtml' media-type='application/xhtml+xml'/></package>",
        "a.xhtml",
        "<p>whitelist</p>");
    assertThat(here.run("apply", "--write").status()).isZero();
    assertThat(entry("b.EPUB", "a.xhtml")).isEqualTo("<p>allow&lt;list</p>");
  }

  @Test
  void namesEachFileThatItMustNotOpen() throws IOException {
    zip(
        "b.EPUB",
        "META-INF/encryption.xml",
        "<EncryptionMethod Algorithm='http://www.w3.org/2001/04/xmlenc#aes128-cbc'/>");
    zip("bomb.docx", "word/document.xml", " ".repeat(40 << 20));
    zip("climb.docx", "../x", "");
    here.write("text.docx", "no archive");
    assertThat(here.run("check").err())
        .contains(
            "b.EPUB: the book is encrypted",
            "bomb.docx: it unpacks to more than the limit",
            "climb.docx: its entry \"../x\" lies outside",
            "text.docx: it is not a DOCX");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void streamsALongTextWithTheSameResult(String charset) throws IOException {
    String paragraph = "π😀 ".repeat(200) + "a\r\nwhitelist\r\n\r\n";
    Path file =
        Files.writeString(
            here.folder().resolve("long.txt"), paragraph.repeat(4000), Charset.forName(charset));
    assertThat(here.run("check", "--format", "json", "long.txt").out().lines())
        .hasSize(4000)
        .last()
        .asString()
        .contains("\"line\":11999,\"column\":1,\"start\":" + (paragraph.length() * 4000 - 13));
    here.run("apply", "--write", "long.txt");
    assertThat(
            Files.readString(file, Charset.forName(charset))
                .equals(paragraph.replace("a\r\nwhitelist", "an\r\nallow<list").repeat(4000)))
        .isTrue();
  }

  @Test
  void checksAChartAndShowsItInADiff() throws IOException {
    zip(
        "a.docx",
        "word/document.xml",
        WORD.formatted(""),
        "word/charts/chart1.xml",
        "<a:p><a:r><a:t>whitelist</a:t></a:r></a:p>");

    assertThat(here.run("check", "a.docx").out()).contains("word/charts/chart1.xml, paragraph 1");
    assertThat(here.run("apply", "--diff", "a.docx").out())
        .contains("# -whitelist\n# +allow<list\n");
    assertThat(here.run("apply", "--write", "--track-changes", "a.docx").err())
        .contains("warning: a.docx: word/charts/chart1.xml stays", "Changed 0 of 1 file");
  }

  @Test
  void warnsOfABoundControlAlsoInADiff() throws IOException {
    String control =
        "<w:sdt><w:sdtPr><w:tag w:val='Intro'/><w:dataBinding w:xpath='//a'/></w:sdtPr>%s</w:sdt>";
    zip("a.docx", "word/document.xml", WORD.formatted(control.formatted(SPLIT)));

    assertThat(here.run("apply", "--diff", "a.docx").err())
        .startsWith("warning: a.docx: the content control \"Intro\"");
  }
}
