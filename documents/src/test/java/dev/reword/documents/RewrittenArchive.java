package dev.reword.documents;

import dev.reword.documents.parts.DocumentFile;
import dev.reword.formats.TestRewriter;
import dev.reword.testing.ZipFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** An archive after rules have gone over it, with the warnings that it has given. */
public final class RewrittenArchive {
  private final byte[] bytes;
  private final Set<String> warnings = new LinkedHashSet<>();

  public RewrittenArchive(DocumentFile file, TestRewriter rules) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    file.rewrite(
        part ->
            file.admit(
                part, rules.engine().rewrite(part.text(), part.reader(), 0).edits(), warnings::add),
        out);
    bytes = out.toByteArray();
  }

  public byte[] bytes() {
    return bytes;
  }

  public String entry(String name) throws IOException {
    return ZipFiles.entry(bytes, name);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
