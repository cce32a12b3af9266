package dev.reword.browser;

import dev.reword.formats.packs.Packs;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Tells TeaVM which word tables to put into the script. Those for inflection stay out. */
public final class BundledTables implements ResourcesPolicy {
  static final String FOLDER = "dev/reword/core/platform/";

  private static final List<String> TABLES =
      List.of(
          "TSCharacters.txt",
          "doubt-words.txt",
          "family-names.txt",
          "female-names.txt",
          "holidays.txt",
          "languages.txt",
          "male-names.txt",
          "place-words.txt",
          "spoken-terms.txt");

  @Override
  public String[] supplyResources(Collection<? extends String> reachedClasses) {
    Stream<String> packs =
        Stream.concat(Packs.NAMES.stream().map(name -> name + ".yml"), Stream.of(Packs.SPELLINGS));
    return Stream.concat(
            TABLES.stream().map(name -> FOLDER + name), packs.map(name -> Packs.FOLDER + name))
        .toArray(String[]::new);
  }
}
