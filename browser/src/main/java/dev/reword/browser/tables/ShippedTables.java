package dev.reword.browser.tables;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/**
 * The tables of the grammar that ship beside the script, and are loaded one by one when needed.
 * Each is a gzip file, whose checksum shows any damage.
 */
public final class ShippedTables {
  private static final List<String> WORD_TABLES =
      List.of(
          "adjective.base",
          "cities.txt",
          "companies.txt",
          "complements.txt",
          "countries.txt",
          "currencies.txt",
          "demonyms.txt",
          "idioms.txt",
          "mass-nouns.txt",
          "noun.base",
          "object-patterns.txt",
          "occupations.txt",
          "ordinary-names.txt",
          "organization-words.txt",
          "organizations.txt",
          "regions.txt",
          "teams.txt",
          "units.txt",
          "verb-uses.txt",
          "verb.base");

  private static final List<String> MODELS =
      List.of("tagger.bin", "wordnet-phrases.txt", "wordnet-verbs.txt", "words.bin");

  private ShippedTables() {}

  /** The build step that writes the tables into the folder {@code args[0]}. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (Map.Entry<String, byte[]> table : compressed().entrySet()) {
      Files.write(folder.resolve(table.getKey() + ".gz"), table.getValue());
    }
  }

  /** The gzip file of each table, by its name. */
  public static Map<String, byte[]> compressed() {
    Map<String, byte[]> tables = new TreeMap<>();
    WORD_TABLES.forEach(name -> tables.put(name, gzip("/dev/reword/core/platform/" + name)));
    MODELS.forEach(name -> tables.put(name, gzip("/dev/reword/grammar/model/" + name)));
    return tables;
  }

  private static byte[] gzip(String resource) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream in =
            requireNonNull(ShippedTables.class.getResourceAsStream(resource), resource);
        OutputStream out = new GZIPOutputStream(bytes)) {
      in.transferTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
