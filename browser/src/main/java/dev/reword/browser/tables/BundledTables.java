package dev.reword.browser.tables;

import dev.reword.formats.packs.Packs;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/**
 * Tells TeaVM which word tables to put into the script: those that compiling rules needs, and those
 * of the doubts that take no tagger.
 */
public final class BundledTables implements ResourcesPolicy {
  public static final String FOLDER = "dev/reword/core/platform/";

  private static final List<String> TABLES =
      List.of(
          "TSCharacters.txt",
          "doubt-words.txt",
          "family-names.txt",
          "female-names.txt",
          "grammar-words.txt",
          "holidays.txt",
          "languages.txt",
          "male-names.txt",
          "mechanical-edits.txt",
          "phrasal-verbs.txt",
          "place-words.txt",
          "spoken-terms.txt",
          "verb.tense");

  @Override
  public String[] supplyResources(Collection<? extends String> reachedClasses) {
    Stream<String> packs =
        Stream.concat(Packs.NAMES.stream().map(name -> name + ".yml"), Stream.of(Packs.SPELLINGS));
    return Stream.concat(
            TABLES.stream().map(name -> FOLDER + name), packs.map(name -> Packs.FOLDER + name))
        .toArray(String[]::new);
  }
}
