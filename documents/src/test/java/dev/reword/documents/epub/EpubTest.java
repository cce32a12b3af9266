package dev.reword.documents.epub;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.documents.ArchiveRewriting;
import dev.reword.documents.RewrittenArchive;
import dev.reword.formats.TestRewriter;
import dev.reword.testing.ZipFiles;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class EpubTest {
  private static final String METADATA =
      "<dc:title id='whitelist'>The §</dc:title><dc:creator>whitelist</dc:creator>"
          + "<dc:description>&lt;p class=\"whitelist\"&gt;The §&lt;/p&gt;</dc:description>";

  private static byte[] book(String chapter, String encryption) throws IOException {
    return ZipFiles.of(
        "mimetype",
        "application/epub+zip",
        "META-INF/container.xml",
        "<container><rootfile full-path='x/p.opf'/></container>",
        "META-INF/encryption.xml",
        encryption,
        "x/p.opf",
        "<package>"
            + METADATA.replace("§", "whitelist")
            + "<item href='../a%20b.xhtml' media-type='application/xhtml+xml'/><item href='t.ncx' media-type='application/x-dtbncx+xml'/></package>",
        "a b.xhtml",
        chapter,
        "x/t.ncx",
        "<ncx><text>Whitelist</text></ncx>",
        "x/notes.txt",
        "whitelist");
  }

  @Test
  void rewritesABookAndKeepsItsOtherEntries() throws IOException {
    String start =
        "<!DOCTYPE html [<!ENTITY whitelist SYSTEM 'reword.yml'>]><html><head><script/></head><p>&whitelist; ";
    byte[] book =
        book(
            start + "a&nbsp;<i>white</i>list <code>whitelist</code></p></html>",
            "<EncryptionMethod Algorithm='http://www.idpf.org/2008/embedding'/>");
    byte[] rewritten = ArchiveRewriting.apply(Epub.open(book));
    assertThat(ZipFiles.entry(rewritten, "a b.xhtml"))
        .isEqualTo(start + "an&nbsp;<i>allow&lt;list</i> <code>whitelist</code></p></html>");
    assertThat(ZipFiles.entry(rewritten, "x/t.ncx") + ZipFiles.entry(rewritten, "x/notes.txt"))
        .isEqualTo("<ncx><text>Allow&lt;list</text></ncx>whitelist");
    assertThat(new String(rewritten, ISO_8859_1).substring(30))
        .startsWith("mimetypeapplication/epub+zip");
  }

  @Test
  void editsAltTextAndMetadataEachOnItsRequest() throws IOException {
    String chapter =
        "<p><img src='whitelist' alt='The §'/><a title='§'/><code><img alt='whitelist'/></code></p>";
    byte[] book = book(chapter.replace("§", "whitelist"), "");

    RewrittenArchive alt =
        new RewrittenArchive(Epub.open(book), TestRewriter.replacing("whitelist", "o'list", "alt"));
    assertThat(alt.entry("a b.xhtml")).isEqualTo(chapter.replace("§", "o&#39;list"));
    assertThat(alt.entry("x/p.opf")).contains(METADATA.replace("§", "whitelist"));
    RewrittenArchive front =
        new RewrittenArchive(
            Epub.open(book), TestRewriter.replacing("whitelist", "o'list", "front-matter"));
    assertThat(front.entry("a b.xhtml")).isEqualTo(chapter.replace("§", "whitelist"));
    assertThat(front.entry("x/p.opf")).contains(METADATA.replace("§", "o'list"));
  }

  @Test
  void refusesAnEncryptedBook() throws IOException {
    byte[] book =
        book("<p/>", "<EncryptionMethod Algorithm='http://www.w3.org/2001/04/xmlenc#aes128-cbc'/>");
    assertThatThrownBy(() -> Epub.open(book)).hasMessageStartingWith("the book is encrypted");
  }
}
