package dev.reword.documents;

import dev.reword.core.engine.Engine;
import dev.reword.core.engine.SourceFinding;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.parts.ProseView;
import dev.reword.formats.TestRewriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Replaces "whitelist" in an archive by a word that needs escaping and another article. */
public final class ArchiveRewriting {
  private static final Engine ENGINE = TestRewriter.replacing("whitelist", "allow<list").engine();

  private ArchiveRewriting() {}

  /** The findings in the prose that a reader sees. */
  public static List<SourceFinding> check(DocumentFile file) {
    List<SourceFinding> findings = new ArrayList<>();
    file.forEachPart(
        part -> {
          ProseView view = new ProseView(part);
          ENGINE.check(part.text(), part.reader(), 0).stream()
              .filter(finding -> view.spanOf(finding.start(), finding.end()) != null)
              .forEach(findings::add);
        });
    return findings;
  }

  public static byte[] apply(DocumentFile file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    file.rewrite(part -> ENGINE.rewrite(part.text(), part.reader(), 0).edits(), out);
    return out.toByteArray();
  }
}
