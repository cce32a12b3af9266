package dev.reword.documents.docx;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.office.DrawingTextReader;
import dev.reword.documents.office.OfficePackage;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.parts.DocumentFile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the parts of a Word document that hold prose. */
public final class Docx {
  private static final Pattern PROSE_TYPE =
      Pattern.compile(
          ".*(wordprocessingml|ms-word).*\\.(main|header|footer|footnotes|endnotes|comments)\\+xml");
  private static final Pattern USUAL_NAME =
      Pattern.compile("word/(document|header|footer|footnotes|endnotes|comments)\\d*\\.xml");
  private static final Pattern ID = Pattern.compile(":id=[\"'](\\d{1,9})[\"']");

  private Docx() {}

  /** With {@code tracksChanges}, each edit is written as a revision. */
  public static DocumentFile open(byte[] bytes, boolean tracksChanges) {
    Archive archive = new Archive(bytes, "a DOCX");
    OfficePackage office = new OfficePackage(archive);
    String stylesName =
        archive.names().stream()
            .filter(name -> office.typeOf(name).endsWith("wordprocessingml.styles+xml"))
            .min(Comparator.comparingInt(String::length))
            .orElse("word/styles.xml");
    DocumentReader reader = new DocxPartReader(new DocxStyles(archive.text(stylesName)), Set.of());
    Map<String, DocumentReader> readers = new LinkedHashMap<>();
    office.parts(PROSE_TYPE, USUAL_NAME).stream()
        .sorted(Comparator.comparing(name -> !name.contains("document")))
        .forEach(name -> readers.put(name, reader));
    if (readers.isEmpty()) {
      throw new RewordFault("it is not a DOCX file: it holds no Word document");
    }
    RunWriter writer =
        new RunWriter(tracksChanges ? highestId(archive, readers.keySet()) : RunWriter.UNTRACKED);
    office.drawings().forEach(name -> readers.put(name, DrawingTextReader.INSTANCE));
    return archive.asFile(
        readers,
        new DocxEditing(writer, new BoundValues(office, tracksChanges), office.isSigned()));
  }

  private static int highestId(Archive archive, Set<String> parts) {
    return parts.stream()
        .flatMap(name -> ID.matcher(archive.text(name)).results())
        .mapToInt(id -> Integer.parseInt(id.group(1)))
        .max()
        .orElse(0);
  }
}
