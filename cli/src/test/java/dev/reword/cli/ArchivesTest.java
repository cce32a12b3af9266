package dev.reword.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(here.folder().resolve(name)))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        byte[] content = namesAndTexts[i + 1].getBytes(UTF_8);
        ZipEntry entry = new ZipEntry(namesAndTexts[i]);
        if (entry.getName().equals("mimetype")) {
          CRC32 checksum = new CRC32();
          checksum.update(content);
          entry.setMethod(ZipEntry.STORED);
          entry.setSize(content.length);
          entry.setCrc(checksum.getValue());
        }
        out.putNextEntry(entry);
        out.write(content);
      }
    }
  }

  private String entry(String file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(here.folder().resolve(file).toFile())) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  private void book(String chapter, String encryption) throws IOException {
    zip(
        "b.EPUB",
        "mimetype",
        "application/epub+zip",
        "META-INF/container.xml",
        "<container><rootfile full-path='x/p.opf'/></container>",
        "META-INF/encryption.xml",
        encryption,
        "x/p.opf",
        "<package><item href='../a%20b.xhtml' media-type='application/xhtml+xml'/><item href='t.ncx' media-type='application/x-dtbncx+xml'/></package>",
        "a b.xhtml",
        chapter,
        "x/t.ncx",
        "<ncx><text>Whitelist</text></ncx>",
        "x/notes.txt",
        "whitelist");
  }

  @Test
  void matchesAcrossRunsAndKeepsTheFirstOnesFormatting() throws IOException {
    zip("a.docx", "word/document.xml", WORD.formatted(SPLIT));
    assertThat(here.run("check", "a.docx").out())
        .contains("a.docx: word/document.xml, paragraph 2:", "A whitelist & more");
    assertThat(here.run("check", "--format", "json", "a.docx").out())
        .contains("\"part\":\"word/document.xml\",\"paragraph\":2");
    assertThat(here.run("apply", "--diff", "a.docx").out())
        .contains("-A whitelist & more\n+An allow<list & more\n");
    assertThat(here.run("find", "-c", "-e", "whitelist", "a.docx").out()).isEqualTo("1\n");
    here.run("apply", "--write");
    assertThat(entry("a.docx", "word/document.xml"))
        .contains(
            ">An <",
            "<w:b/></w:rPr><w:t xml:space=\"preserve\">allow&lt;list</w:t>",
            "<w:t xml:space=\"preserve\"> &amp; more<");
  }

  @Test
  void writesRevisionsThatGiveTheOldTextWhenRejected() throws IOException {
    zip(
        "a.docx",
        "word/document.xml",
        WORD.formatted(
            SPLIT
                + "<w:p><w:ins w:id=\"7\" w:author=\"X\"><w:r><w:t>, whitelist.</w:t></w:r></w:ins></w:p>"));
    here.run("apply", "--write", "--track-changes");
    String xml = entry("a.docx", "word/document.xml");
    assertThat(xml.replaceAll("<w:ins [^>]*Reword.*?</w:ins>|<[^>]*>", ""))
        .isEqualTo("TitleA whitelist &amp; more, whitelist.");
    assertThat(xml.replaceAll("<w:del .*?</w:del>|<[^>]*>", ""))
        .isEqualTo("TitleAn allow&lt;list &amp; more, allow&lt;list.");
    assertThat(Pattern.compile("w:id=\"\\d+").matcher(xml).results().map(MatchResult::group))
        .doesNotHaveDuplicates();
    assertThatCode(
            () ->
                javax.xml.parsers.DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml.getBytes(UTF_8))))
        .doesNotThrowAnyException();
  }

  @Test
  void protectsCodeFieldsAndDeletedTextAndReportsATextBoxOnce() throws IOException {
    String word = "<w:r><w:t>whitelist</w:t></w:r>";
    String box = "<w:txbxContent><w:p>" + word + "</w:p></w:txbxContent>";
    zip(
        "a.docx",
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
    assertThat(here.run("check", "a.docx").err()).startsWith("2 findings");
    here.run("apply", "--write");
    assertThat(entry("a.docx", "word/document.xml").split("allow", -1)).hasSize(3);
  }

  @Test
  void rewritesABookAndKeepsItsOtherEntries() throws IOException {
    String start =
        "<!DOCTYPE html [<!ENTITY whitelist SYSTEM 'reword.yml'>]><html><head><script/></head><p>&whitelist; ";
    book(
        start + "a&nbsp;<i>white</i>list <code>whitelist</code></p></html>",
        "<EncryptionMethod Algorithm='http://www.idpf.org/2008/embedding'/>");
    assertThat(here.run("apply", "--write").status()).isZero();
    assertThat(entry("b.EPUB", "a b.xhtml"))
        .isEqualTo(start + "an&nbsp;<i>allow&lt;list</i> <code>whitelist</code></p></html>");
    assertThat(entry("b.EPUB", "x/t.ncx") + entry("b.EPUB", "x/notes.txt"))
        .isEqualTo("<ncx><text>Allow&lt;list</text></ncx>whitelist");
    assertThat(
            new String(Files.readAllBytes(here.folder().resolve("b.EPUB")), ISO_8859_1)
                .substring(30))
        .startsWith("mimetypeapplication/epub+zip");
  }

  @Test
  void refusesWhatItMustNotOpen() throws IOException {
    book("<p/>", "<EncryptionMethod Algorithm='http://www.w3.org/2001/04/xmlenc#aes128-cbc'/>");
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
    String paragraph = "é😀 ".repeat(200) + "a\r\nwhitelist\r\n\r\n";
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
}
