package dev.reword.documents.docx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.documents.ArchiveRewriting;
import dev.reword.documents.DocumentFormat;
import dev.reword.documents.RewrittenArchive;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.formats.TestRewriter;
import dev.reword.testing.ZipFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocxTest {
  private static final String WORD =
      "<w:document xmlns:w=\"http://purl.oclc.org/ooxml/wordprocessingml/main\"><w:body>%s</w:body></w:document>";
  private static final String SPLIT =
      "<w:p><w:r><w:t>Title</w:t></w:r></w:p><w:p><w:r><w:t xml:space=\"preserve\">A </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>white</w:t></w:r><w:proofErr/><w:r><w:t>list &amp; more</w:t></w:r></w:p>";

  private static String rewrittenBody(DocumentFile file) throws IOException {
    return ZipFiles.entry(ArchiveRewriting.apply(file), "word/document.xml");
  }

  @Test
  void matchesAcrossRunsAndKeepsTheFirstOnesFormatting() throws IOException {
    byte[] docx = ZipFiles.of("word/document.xml", WORD.formatted(SPLIT));
    assertThat(rewrittenBody(Docx.open(docx, false)))
        .contains(
            ">An <",
            "<w:b/></w:rPr><w:t xml:space=\"preserve\">allow&lt;list</w:t>",
            "<w:t xml:space=\"preserve\"> &amp; more<");
  }

  @Test
  void writesRevisionsThatGiveTheOldTextWhenRejected() throws IOException {
    byte[] docx =
        ZipFiles.of(
            "word/document.xml",
            WORD.formatted(
                SPLIT
                    + "<w:p><w:ins w:id=\"7\" w:author=\"X\"><w:r><w:t>, whitelist.</w:t></w:r></w:ins></w:p>"));
    String xml = rewrittenBody(Docx.open(docx, true));
    assertThat(xml.replaceAll("<w:ins [^>]*Reword.*?</w:ins>|<[^>]*>", ""))
        .isEqualTo("TitleA whitelist &amp; more, whitelist.");
    assertThat(xml.replaceAll("<w:del .*?</w:del>|<[^>]*>", ""))
        .isEqualTo("TitleAn allow&lt;list &amp; more, allow&lt;list.");
    assertThat(Pattern.compile("w:id=\"\\d+").matcher(xml).results().map(MatchResult::group))
        .doesNotHaveDuplicates();
    assertThatCode(
            () ->
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.getBytes(UTF_8))))
        .doesNotThrowAnyException();
  }

  @Test
  void protectsCodeFieldsAndDeletedTextAndReportsATextBoxOnce() throws IOException {
    String word = "<w:r><w:t>whitelist</w:t></w:r>";
    String box = "<w:txbxContent><w:p>" + word + "</w:p></w:txbxContent>";
    byte[] docx =
        ZipFiles.of(
            "word/styles.xml",
            "<w:styles><w:style w:styleId='K'><w:basedOn w:val='VerbatimChar'/></w:style></w:styles>",
            "word/document.xml",
            WORD.formatted(
                "<w:p><w:pPr><w:pStyle w:val='SourceCode'/></w:pPr>"
                    + word
                    + "</w:p><w:p><w:r><w:rPr><w:rStyle w:val='K'/></w:rPr><w:t>whitelist</w:t></w:r></w:p>"
                    + "<w:p><w:r><w:instrText>whitelist</w:instrText></w:r><w:moveFrom>"
                    + word
                    + "</w:moveFrom></w:p><w:p><w:r><mc:Choice>"
                    + box
                    + "</mc:Choice><mc:Fallback>"
                    + box
                    + "</mc:Fallback></w:r></w:p>"),
            "word/footer1.xml",
            WORD.formatted("<w:p>" + word + "</w:p>"));
    assertThat(ArchiveRewriting.check(Docx.open(docx, false))).hasSize(2);
    assertThat(rewrittenBody(Docx.open(docx, false)).split("allow", -1)).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "a.dotx, openxmlformats-officedocument.wordprocessingml.template",
    "a.docm, ms-word.document.macroEnabled",
    "a.DOTM, ms-word.template.macroEnabledTemplate"
  })
  void editsTemplatesAndKeepsMacros(String fileName, String type) throws IOException {
    byte[] bytes =
        ZipFiles.of(
            "[Content_Types].xml",
            "<Override PartName='/main.xml' ContentType='application/vnd." + type + ".main+xml'/>",
            "main.xml",
            WORD.formatted(SPLIT),
            "word/vbaProject.bin",
            "\0 whitelist");
    DocumentFormat format = DocumentFormat.ofFileName(fileName);
    byte[] rewritten =
        ArchiveRewriting.apply(format.open(bytes, format.encodingOf(bytes, null), false));

    assertThat(ZipFiles.entry(rewritten, "main.xml")).contains("allow&lt;list");
    assertThat(ZipFiles.entry(rewritten, "word/vbaProject.bin")).isEqualTo("\0 whitelist");
  }

  @Test
  void editsAltTextOnRequestUnlessChangesAreTracked() throws IOException {
    String picture =
        "<w:r><w:drawing><wp:docPr name='file' descr=\"The §\"/><pic:cNvPr descr=\"The §\"/></w:drawing></w:r>"
            + "<w:hyperlink w:anchor='file' w:tooltip=\"§\">";
    String body = "<w:p>" + picture + "<w:r><w:t>file</w:t></w:r></w:hyperlink></w:p>";
    byte[] docx = ZipFiles.of("word/document.xml", WORD.formatted(body.replace("§", "file")));
    TestRewriter rule = TestRewriter.replacing("file", "\"page\"", "alt");

    assertThat(new RewrittenArchive(Docx.open(docx, false), rule).entry("word/document.xml"))
        .contains(picture.replace("§", "&quot;page&quot;"), ">\"page\"</w:t>");
    RewrittenArchive tracked = new RewrittenArchive(Docx.open(docx, true), rule);
    assertThat(tracked.entry("word/document.xml"))
        .contains(picture.replace("§", "file"), "<w:ins ");
    assertThat(tracked.warnings()).singleElement().asString().contains("alternative text stays");
  }

  @Test
  void checksASignedFileButDoesNotChangeIt() throws IOException {
    byte[] docx =
        ZipFiles.of("word/document.xml", WORD.formatted(SPLIT), "_xmlsignatures/sig1.xml", "");

    assertThat(ArchiveRewriting.check(Docx.open(docx, false))).hasSize(1);
    assertThatThrownBy(() -> ArchiveRewriting.apply(Docx.open(docx, false)))
        .hasMessageStartingWith("it is digitally signed");
  }

  @Test
  void refusesWhatItMustNotOpen() throws IOException {
    assertRefused(
        ZipFiles.of("word/document.xml", " ".repeat(40 << 20)),
        "it unpacks to more than the limit");
    assertRefused(ZipFiles.of("../x", ""), "its entry \"../x\" lies outside");
    assertRefused("no archive".getBytes(UTF_8), "it is not a DOCX");
  }

  private static void assertRefused(byte[] docx, String reason) {
    assertThatThrownBy(() -> ArchiveRewriting.check(Docx.open(docx, false)))
        .hasMessageStartingWith(reason);
  }
}
