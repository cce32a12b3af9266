package dev.reword.documents.docx;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.xml.XmlScanner;
import java.util.Comparator;
import java.util.HashMap;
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
  private static final Pattern DRAWING_TYPE =
      Pattern.compile(".*drawingml\\.(diagramData|diagramDrawing|chart|chartshapes)\\+xml");
  private static final Pattern USUAL_DRAWING_NAME =
      Pattern.compile("word/(diagrams/(data|drawing)|charts/chart)\\d*\\.xml");
  private static final Pattern ID = Pattern.compile(":id=[\"'](\\d{1,9})[\"']");

  private Docx() {}

  /** With {@code tracksChanges}, each edit is written as a revision. */
  public static DocumentFile open(byte[] bytes, boolean tracksChanges) {
    Archive archive = new Archive(bytes, "a DOCX");
    Map<String, String> types = new HashMap<>();
    for (Map<String, String> override :
        XmlScanner.attributesOf("Override", archive.text("[Content_Types].xml"))) {
      types.put(
          override.getOrDefault("PartName", "").replaceFirst("^/", ""),
          override.getOrDefault("ContentType", ""));
    }
    String stylesName =
        archive.names().stream()
            .filter(name -> types.getOrDefault(name, "").endsWith("wordprocessingml.styles+xml"))
            .min(Comparator.comparingInt(String::length))
            .orElse("word/styles.xml");
    DocumentReader reader = new DocxPartReader(new DocxStyles(archive.text(stylesName)));
    Map<String, DocumentReader> readers = new LinkedHashMap<>();
    archive.names().stream()
        .filter(
            name ->
                PROSE_TYPE.matcher(types.getOrDefault(name, "")).matches()
                    || USUAL_NAME.matcher(name).matches())
        .sorted(
            Comparator.comparing((String name) -> !name.contains("document"))
                .thenComparing(name -> name))
        .forEach(name -> readers.put(name, reader));
    if (readers.isEmpty()) {
      throw new RewordFault("it is not a DOCX file: it holds no Word document");
    }
    RunWriter writer =
        new RunWriter(tracksChanges ? highestId(archive, readers.keySet()) : RunWriter.UNTRACKED);
    archive.names().stream()
        .filter(
            name ->
                DRAWING_TYPE.matcher(types.getOrDefault(name, "")).matches()
                    || USUAL_DRAWING_NAME.matcher(name).matches())
        .sorted()
        .forEach(name -> readers.put(name, DrawingTextReader.INSTANCE));
    return new DocxFile(archive, readers, writer, new BoundValues(archive, types, tracksChanges));
  }

  private static int highestId(Archive archive, Set<String> parts) {
    return parts.stream()
        .flatMap(name -> ID.matcher(archive.text(name)).results())
        .mapToInt(id -> Integer.parseInt(id.group(1)))
        .max()
        .orElse(0);
  }
}
