package dev.reword.documents.odt;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.parts.ArchiveEditing;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.xml.XmlScanner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Opens an OpenDocument text. Its body is one part, and its headers and footers are another. */
public final class Odt {
  private static final String CONTENT = "content.xml";
  private static final String STYLES = "styles.xml";

  /** Those of templates and master documents start with it too. */
  private static final String MEDIA_TYPE = "application/vnd.oasis.opendocument.text";

  private Odt() {}

  /** With {@code tracksChanges}, each edit is written as a revision. */
  public static DocumentFile open(byte[] bytes, boolean tracksChanges) {
    Archive archive = new Archive(bytes, "an ODT");
    String manifest = archive.text("META-INF/manifest.xml");
    if (!XmlScanner.attributesOf("encryption-data", manifest).isEmpty()) {
      throw new RewordFault("it is encrypted with a password");
    }
    String mediaType = archive.text("mimetype").strip();
    if (!archive.names().contains(CONTENT)
        || !(mediaType.isEmpty() ? holdsText(archive) : mediaType.startsWith(MEDIA_TYPE))) {
      throw new RewordFault("it is not an ODT file: it holds no OpenDocument text");
    }
    DocumentReader reader = new OdtPartReader(OdtStyles.common(archive.text(STYLES)), Set.of());
    Map<String, DocumentReader> readers = new LinkedHashMap<>();
    readers.put(CONTENT, reader);
    if (archive.names().contains(STYLES)) {
      readers.put(STYLES, reader);
    }
    // The signature of a macro is in another entry, and covers only the macro.
    String signatures = archive.text("META-INF/documentsignatures.xml");
    boolean isSigned = !XmlScanner.attributesOf("Signature", signatures).isEmpty();
    return archive.asFile(readers, new Editing(tracksChanges, isSigned));
  }

  private static boolean holdsText(Archive archive) {
    return !XmlScanner.attributesOf("text", archive.text(CONTENT)).isEmpty();
  }

  private record Editing(boolean tracksChanges, boolean isSigned) implements ArchiveEditing {
    @Override
    public List<TextEdit> admit(
        DocumentPart part, List<TextEdit> edits, Consumer<String> warnings) {
      if (!tracksChanges || edits.isEmpty()) {
        return edits;
      }
      List<TextEdit> trackable = new RevisionWriter(part, edits).trackable();
      if (trackable.size() < edits.size()) {
        warnings.accept(
            "left out changes that cannot be tracked: those in comments, frames, drawings, indexes or alternative text, within other tracked changes, or in XML with unusual namespace declarations");
      }
      return trackable;
    }

    @Override
    public List<TextEdit> finish(DocumentPart part, List<TextEdit> edits) {
      return tracksChanges ? new RevisionWriter(part, edits).asRevisions() : edits;
    }
  }
}
