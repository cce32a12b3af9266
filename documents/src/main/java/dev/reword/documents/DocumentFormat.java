package dev.reword.documents;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.text.Text;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.encoding.Encodings;
import dev.reword.documents.html.HtmlReader;
import dev.reword.documents.markdown.MarkdownReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A type of document. Its parser loads only when a document of that type is read. */
public enum DocumentFormat {
  TEXT("txt text"),
  MARKDOWN("md markdown mdown mkd"),
  HTML("html htm xhtml");

  private final String extensions;

  DocumentFormat(String extensions) {
    this.extensions = extensions;
  }

  /** The type that a file's extension, in any letter case, stands for; null if there is none. */
  public static @Nullable DocumentFormat ofFileName(String name) {
    int dot = name.lastIndexOf('.');
    for (DocumentFormat format : values()) {
      if (dot >= 0
          && Text.wordSet(format.extensions).contains(Text.lower(name.substring(dot + 1)))) {
        return format;
      }
    }
    return null;
  }

  public DocumentReader reader() {
    return switch (this) {
      case TEXT -> DocumentReader.TEXT;
      case MARKDOWN -> new MarkdownReader();
      case HTML -> new HtmlReader();
    };
  }

  /**
   * Decodes a document of this type.
   *
   * @param charset null to detect it
   */
  public EncodedText decode(byte[] bytes, @Nullable Charset charset) {
    Charset declared = charset == null && this == HTML ? Encodings.declaredIn(bytes) : charset;
    return new EncodedText(
        bytes,
        Encodings.detect(bytes, declared),
        this == TEXT ? EncodedText.Unencodable.REFUSE : EncodedText.Unencodable.AS_REFERENCE);
  }
}
