package dev.reword.grammar.terms;

import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The model-labelled word lists that ship with Reword. Each loads when it is first asked. */
public enum WordLists {
  MALE_NAMES,
  FEMALE_NAMES,
  FAMILY_NAMES,
  CITIES,
  REGIONS,
  COUNTRIES,
  DEMONYMS,
  OCCUPATIONS,
  COMPANIES,
  ORGANIZATIONS,
  TEAMS,
  UNITS,
  MASS_NOUNS,
  CURRENCIES,
  HOLIDAYS,
  ORGANIZATION_WORDS,
  PLACE_WORDS,
  ORDINARY_NAMES;

  private static final Map<WordLists, Set<String>> LOADED = new ConcurrentHashMap<>();

  /** Whether the list has a phrase, given as normal forms with spaces between them. */
  public boolean has(String phrase) {
    return entries().contains(phrase);
  }

  public Set<String> entries() {
    Set<String> entries = LOADED.get(this);
    return entries != null ? entries : LOADED.computeIfAbsent(this, WordLists::load);
  }

  private Set<String> load() {
    String file = Text.lower(name()).replace('_', '-') + ".txt";
    return Text.split(CurrentPlatform.get().table(file), '\n').stream()
        .filter(line -> !line.startsWith("#"))
        .flatMap(line -> Text.split(line, ',').stream())
        .map(WordLists::normalPhrase)
        .filter(phrase -> !phrase.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }

  private static String normalPhrase(String entry) {
    if (Text.trim(entry).startsWith("°")) {
      // Cutting would trim the sign, which stays with the unit when 5°C is split.
      return WrittenWord.normalise(Text.trim(entry));
    }
    return WordCutter.cut(entry, new Span(0, entry.length())).stream()
        .map(WrittenWord::normal)
        .collect(Collectors.joining(" "));
  }
}
