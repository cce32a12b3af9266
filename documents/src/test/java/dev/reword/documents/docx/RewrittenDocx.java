package dev.reword.documents.docx;

import dev.reword.documents.RewrittenArchive;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.formats.TestRewriter;
import dev.reword.testing.ZipFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A small Word document after a rule has gone over it, with the warnings that it has given. */
record RewrittenDocx(Map<String, String> parts, List<String> warnings) {
  static RewrittenDocx of(
      TestRewriter rules, boolean tracksChanges, String body, String... otherNamesAndTexts)
      throws IOException {
    List<String> entries = new ArrayList<>(List.of(otherNamesAndTexts));
    entries.add("word/document.xml");
    entries.add("<w:document xmlns:w='w'><w:body>" + body + "</w:body></w:document>");
    DocumentFile file = Docx.open(ZipFiles.of(entries.toArray(String[]::new)), tracksChanges);
    RewrittenArchive result = new RewrittenArchive(file, rules);
    Map<String, String> parts = new HashMap<>();
    for (int i = 0; i < entries.size(); i += 2) {
      parts.put(entries.get(i), result.entry(entries.get(i)));
    }
    return new RewrittenDocx(parts, result.warnings());
  }

  /** The content of the body, without the attribute that every edited text gets. */
  String body() {
    return parts
        .getOrDefault("word/document.xml", "")
        .replaceAll(".*<w:body>|</w:body>.*", "")
        .replace(RunWriter.PRESERVE, "");
  }
}
