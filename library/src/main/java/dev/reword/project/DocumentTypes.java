package dev.reword.project;

import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import dev.reword.formats.reading.CoveredDocuments;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The type of a file by its extension, which a project may have mapped to another. Immutable. */
public final class DocumentTypes {
  public static final DocumentTypes USUAL = new DocumentTypes(List.of());

  /** For these, Vale's mapping gives the markup of their comments, and not of the file. */
  private static final Set<String> CODE =
      Text.wordSet(
          """
          astro bash bsh c cc clj cljc cljd cljs cp cpp cs css csx cxx c++ ex exs go h hpp hs h++
          ipynb java jl js json jsx kt less lua m mjs cjs php pl pm pod proto ps1 psd1 psm1 py py3
          pyw r rb rpy rs sass sbt scala scss sh sql svelte swift toml ts tsx vue xml xsd yaml yml
          """);

  private final Map<String, DocumentFormat> mapped = new HashMap<>();

  DocumentTypes(List<CoveredDocuments> declared) {
    for (CoveredDocuments documents : declared) {
      documents.types().forEach(this::map);
    }
  }

  /** Null if it has none. */
  public @Nullable DocumentFormat of(String fileName) {
    DocumentFormat other = mapped.get(fileName.substring(fileName.lastIndexOf('.') + 1));
    return other != null ? other : DocumentFormat.ofFileName(fileName);
  }

  /** A type with markup of its own stays, since MDX read as Markdown would lose its code. */
  private void map(String from, String to) {
    DocumentFormat own = DocumentFormat.ofFileName("." + from);
    DocumentFormat target = DocumentFormat.ofFileName("." + to);
    boolean mayChange =
        own == DocumentFormat.TEXT || (own == null && !CODE.contains(Text.lower(from)));
    boolean isStricter = own == DocumentFormat.MARKDOWN && target == DocumentFormat.MDX;
    if (target != null && !target.isArchive() && (mayChange || isStricter)) {
      mapped.putIfAbsent(from, target);
    }
  }
}
