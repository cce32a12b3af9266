package dev.reword.documents;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.text.Text;
import dev.reword.documents.asciidoc.AsciidocReader;
import dev.reword.documents.docx.Docx;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.encoding.Encoding;
import dev.reword.documents.encoding.Encodings;
import dev.reword.documents.epub.Epub;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.documents.markdown.TemplatedPageReader;
import dev.reword.documents.odt.Odt;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.pptx.Pptx;
import dev.reword.documents.rst.RstReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type of document. Its parser loads only when a document of that type is read. */
public enum DocumentFormat {
  TEXT("txt text"),
  MARKDOWN("md markdown mdown mkd qmd rmd"),
  HTML("html htm xhtml"),
  EPUB("epub"),
  DOCX("docx docm dotx dotm"),
  MDX("mdx"),
  RST("rst rest"),
  ASCIIDOC("adoc asciidoc asc"),
  PPTX("pptx"),
  ODT("odt");

  @SuppressWarnings("ImmutableEnumChecker") // It cannot be changed.
  private final Set<String> extensions;

  private final String usualExtension;

  DocumentFormat(String extensions) {
    this.extensions = Text.wordSet(extensions);
    this.usualExtension = Text.split(extensions, ' ').get(0);
  }

  /** The type that a file's extension, in any letter case, stands for; null if there is none. */
  public static @Nullable DocumentFormat ofFileName(String name) {
    int dot = name.lastIndexOf('.');
    for (DocumentFormat format : values()) {
      if (dot >= 0 && format.extensions.contains(Text.lower(name.substring(dot + 1)))) {
        return format;
      }
    }
    return null;
  }

  /** In lower case, without the dot. */
  public Set<String> extensions() {
    return extensions;
  }

  /** A name for a text of this type that is no file, by which rules can tell its type. */
  public String sampleFileName() {
    return "stdin." + usualExtension;
  }

  public boolean isArchive() {
    return this == EPUB || this == DOCX || this == PPTX || this == ODT;
  }

  /** The reader of a type that is one text. */
  public DocumentReader reader() {
    return switch (this) {
      case TEXT -> DocumentReader.TEXT;
      case MARKDOWN -> new MarkdownReader();
      case MDX -> MarkdownReader.ofMdx();
      case RST -> new RstReader();
      case ASCIIDOC -> new AsciidocReader();
      case HTML -> new TemplatedPageReader();
      case EPUB, DOCX, PPTX, ODT -> throw new IllegalStateException(this + " is an archive");
    };
  }

  /**
   * Decodes a document of this type.
   *
   * @param charset null to detect it
   */
  public EncodedText decode(byte[] bytes, @Nullable Charset charset) {
    return decode(bytes, encodingOf(bytes, charset));
  }

  private EncodedText decode(byte[] bytes, Encoding encoding) {
    return new EncodedText(
        bytes,
        encoding,
        this == TEXT || this == RST
            ? EncodedText.Unencodable.REFUSE
            : EncodedText.Unencodable.AS_REFERENCE);
  }

  /** The encoding of a file of this type. An archive is bytes, one in each character. */
  public Encoding encodingOf(byte[] bytes, @Nullable Charset charset) {
    if (isArchive()) {
      return new Encoding(StandardCharsets.ISO_8859_1, 0);
    }
    return Encodings.detect(
        bytes, charset == null && this == HTML ? Encodings.declaredIn(bytes) : charset);
  }

  /**
   * Opens a file of this type. With {@code tracksChanges}, the edits to an office file become
   * revisions, and those that cannot are left out.
   */
  public DocumentFile open(byte[] bytes, Encoding encoding, boolean tracksChanges) {
    return switch (this) {
      case EPUB -> Epub.open(bytes);
      case DOCX -> Docx.open(bytes, tracksChanges);
      case PPTX -> Pptx.open(bytes, tracksChanges);
      case ODT -> Odt.open(bytes, tracksChanges);
      default -> DocumentFile.of(new DocumentPart("", decode(bytes, encoding), reader()));
    };
  }
}
