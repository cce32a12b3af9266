package dev.reword.learning.sources;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.xml.XmlScanner;
import dev.reword.learning.edits.TextVersions;
import java.util.ArrayList;
import java.util.List;

/** Gives the two versions that the revisions of a Word document stand for. */
public final class TrackedChanges {
  private TrackedChanges() {}

  /**
   * The text with all revisions rejected, and with all accepted.
   *
   * @throws RewordFault if the file has none
   */
  public static TextVersions in(DocumentFile docx) {
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    docx.forEachPart(
        part -> {
          before.addAll(TextVersions.paragraphsOf(rejected(part.text()), part.reader()));
          after.addAll(TextVersions.paragraphsOf(part.text(), part.reader()));
        });
    if (before.equals(after)) {
      throw new RewordFault(
          "it has no tracked changes of its text; to compare two files, name both");
    }
    return new TextVersions(before, after);
  }

  /** What was inserted goes, and what was deleted becomes plain text again. */
  private static String rejected(String xml) {
    List<TextEdit> edits = new ArrayList<>();
    XmlScanner scanner = new XmlScanner(xml);
    while (scanner.next()) {
      boolean isStart = scanner.step() == XmlScanner.Step.START;
      String name = isStart || scanner.step() == XmlScanner.Step.END ? scanner.localName() : "";
      int start = scanner.start();
      if (isStart && (name.equals("ins") || name.equals("moveTo"))) {
        scanner.skipElement();
        edits.add(new TextEdit(start, scanner.end(), ""));
      } else if (List.of("del", "moveFrom", "delText").contains(name)
          && !repeatsLast(edits, start)) {
        String tag = xml.substring(start, scanner.end());
        edits.add(
            new TextEdit(
                start,
                scanner.end(),
                name.equals("delText") ? tag.replaceFirst("delText", "t") : ""));
      }
    }
    return TextEdit.splice(xml, edits);
  }

  /** An empty element is met twice. */
  private static boolean repeatsLast(List<TextEdit> edits, int start) {
    return !edits.isEmpty() && start < edits.get(edits.size() - 1).end();
  }
}
