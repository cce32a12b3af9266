package dev.reword.core.match;

import dev.reword.core.english.Inflector;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.WordClass;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.Equality;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the phrases of a pass, and gives each to the index that suits it. */
final class PhraseBook {
  private final Platform platform;
  private final Supplier<Tagger> tagger;
  private final Folding anyCase;
  private final Folding sameCase;
  private final Map<String, List<Phrase>> wholeWords = new LinkedHashMap<>();
  private final Map<String, List<Phrase>> others = new LinkedHashMap<>();
  private @Nullable Inflection inflection;
  private boolean insideWords;

  PhraseBook(Platform platform, Supplier<Tagger> tagger) {
    this.platform = platform;
    this.tagger = tagger;
    this.anyCase = new Folding(Equality.ANY_CASE, platform);
    this.sameCase = new Folding(Equality.SAME_CASE, platform);
  }

  void add(Rule rule, int rank, Target.Phrases target) {
    for (String text : target.phrases()) {
      String spelling = target.equality() == Equality.ONLY_CASE_FREE ? text : sameCase.fold(text);
      WordClass wordClass = target.inflect();
      if (wordClass == null) {
        add(new Phrase(rule, rank, target, spelling, List.of()));
      } else {
        inflection()
            .formsBySpelling(spelling, wordClass)
            .forEach((inflected, forms) -> add(new Phrase(rule, rank, target, inflected, forms)));
      }
    }
  }

  private void add(Phrase phrase) {
    String key = anyCase.fold(phrase.spelling);
    if (!key.isEmpty()) {
      boolean whole = phrase.edges != Edges.CHARACTER && WordHash.canHold(key);
      insideWords |= phrase.edges == Edges.CHARACTER || phrase.edges == Edges.LETTERS;
      (whole ? wholeWords : others).computeIfAbsent(key, k -> new ArrayList<>(1)).add(phrase);
    }
  }

  /** Null if the phrases cannot be sifted for. */
  @Nullable Sieve sieve() {
    List<String> keys = new ArrayList<>(wholeWords.keySet());
    keys.addAll(others.keySet());
    return insideWords ? null : Sieve.of(keys, anyCase);
  }

  List<Finder> finders() {
    List<Finder> finders = new ArrayList<>();
    if (!wholeWords.isEmpty()) {
      finders.add(finder(wholeWords, WordHash::new));
    }
    if (!others.isEmpty()) {
      finders.add(finder(others, PhraseTrie::new));
    }
    return finders;
  }

  private Finder finder(
      Map<String, List<Phrase>> byKey, Function<List<String>, PhraseIndex> indexing) {
    PhraseIndex index = indexing.apply(new ArrayList<>(byKey.keySet()));
    List<Phrase> earliest = new ArrayList<>();
    for (List<Phrase> rivals : byKey.values()) {
      earliest.add(rivals.get(0));
      for (int i = 1; i < rivals.size(); i++) {
        rivals.get(i - 1).rival = rivals.get(i);
      }
    }
    return new PhraseFinder(index, earliest, anyCase, sameCase, inflection, tagger);
  }

  private Inflection inflection() {
    if (inflection == null) {
      inflection = new Inflection(new Inflector(platform), tagger.get());
    }
    return inflection;
  }
}
