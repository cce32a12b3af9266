package dev.reword.grammar.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.text.Text;
import dev.reword.grammar.terms.WordLists;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrdinaryNamesTest {
  @Test
  void listsEveryNameThatWordNetHasInSmallLetters() throws IOException {
    Set<String> words = new HashSet<>();
    for (String kind : List.of("noun", "verb", "adj", "adv")) {
      Synset.readAll(kind).forEach(synset -> words.addAll(synset.words()));
    }
    List<String> ordinary =
        Stream.of(
                WordLists.CITIES,
                WordLists.REGIONS,
                WordLists.COUNTRIES,
                WordLists.DEMONYMS,
                WordLists.MALE_NAMES,
                WordLists.FEMALE_NAMES)
            .flatMap(list -> list.entries().stream())
            .flatMap(name -> Text.split(name, ' ').stream())
            .filter(word -> word.length() > 3 && words.contains(word))
            .toList();

    assertThat(ordinary).contains("turkey").isSubsetOf(WordLists.ORDINARY_NAMES.entries());
  }
}
