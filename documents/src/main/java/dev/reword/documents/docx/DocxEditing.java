package dev.reword.documents.docx;

import dev.reword.core.text.TextEdit;
import dev.reword.documents.office.DrawingTextReader;
import dev.reword.documents.parts.ArchiveEditing;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.xml.XmlAttributeText;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Makes edits as Word needs them, and none that would get past the person who reviews them. */
record DocxEditing(RunWriter runWriter, BoundValues boundValues, boolean isSigned)
    implements ArchiveEditing {
  @Override
  public List<TextEdit> admit(DocumentPart part, List<TextEdit> edits, Consumer<String> warnings) {
    if (isDrawing(part)) {
      if (!runWriter.tracks() || edits.isEmpty()) {
        return edits;
      }
      warnings.accept(
          part.name() + " stays as it is, because Word cannot track changes in SmartArt or charts");
      return List.of();
    }
    List<TextEdit> admitted =
        runWriter.tracks() ? XmlAttributeText.editsOutsideTags(part.text(), edits) : edits;
    if (admitted.size() < edits.size()) {
      warnings.accept(
          "its alternative text stays as it is, because Word cannot track changes there");
    }
    boundValues.follow(part.text(), admitted).forEach(warnings);
    return admitted;
  }

  @Override
  public List<TextEdit> finish(DocumentPart part, List<TextEdit> edits) {
    return isDrawing(part) ? edits : runWriter.finish(part.text(), edits);
  }

  @Override
  public Map<String, List<TextEdit>> otherEdits() {
    return boundValues.edits();
  }

  private static boolean isDrawing(DocumentPart part) {
    return part.reader() instanceof DrawingTextReader;
  }
}
