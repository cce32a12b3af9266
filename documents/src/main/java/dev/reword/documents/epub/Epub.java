package dev.reword.documents.epub;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.parts.ArchiveEditing;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.xml.XmlScanner;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the content documents and the tables of contents of a book. */
public final class Epub {
  private static final String CONTAINER = "META-INF/container.xml";

  /** These only scramble embedded fonts. */
  private static final Set<String> FONT_OBFUSCATIONS =
      Set.of("http://www.idpf.org/2008/embedding", "http://ns.adobe.com/pdf/enc#RC");

  private static final Map<String, DocumentReader> READERS =
      Map.of(
          "application/xhtml+xml",
          XhtmlReader.CONTENT,
          "application/x-dtbncx+xml",
          XhtmlReader.NCX);

  private Epub() {}

  public static DocumentFile open(byte[] bytes) {
    Archive archive = new Archive(bytes, "an EPUB");
    if (XmlScanner.attributesOf("EncryptionMethod", archive.text("META-INF/encryption.xml"))
        .stream()
        .anyMatch(method -> !FONT_OBFUSCATIONS.contains(method.getOrDefault("Algorithm", "")))) {
      throw new RewordFault("the book is encrypted (DRM)");
    }
    Map<String, DocumentReader> readers = new LinkedHashMap<>();
    for (Map<String, String> root : XmlScanner.attributesOf("rootfile", archive.text(CONTAINER))) {
      addParts(archive, root.getOrDefault("full-path", ""), readers);
    }
    if (readers.isEmpty()) {
      throw new RewordFault("it is not an EPUB file: " + CONTAINER + " leads to no content");
    }
    return archive.asFile(readers, ArchiveEditing.DIRECT);
  }

  private static void addParts(
      Archive archive, String packagePath, Map<String, DocumentReader> readers) {
    String opf = archive.text(packagePath);
    Map<String, Integer> spine = new HashMap<>();
    XmlScanner.attributesOf("itemref", opf)
        .forEach(item -> spine.putIfAbsent(item.getOrDefault("idref", ""), spine.size()));
    List<Map<String, String>> items = XmlScanner.attributesOf("item", opf);
    items.sort(
        Comparator.comparingInt(item -> spine.getOrDefault(item.get("id"), Integer.MAX_VALUE)));
    for (Map<String, String> item : items) {
      DocumentReader reader = READERS.get(item.getOrDefault("media-type", ""));
      String name = archive.resolve(packagePath, item.getOrDefault("href", ""));
      if (reader != null && name != null) {
        readers.putIfAbsent(packagePath, new PackageReader(Set.of()));
        readers.put(name, reader);
      }
    }
  }
}
