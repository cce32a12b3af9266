package dev.reword.core.match;

import dev.reword.core.english.Tagger;
import dev.reword.core.english.WordClass;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the phrases of a pass, and gives each to the index that suits it. */
final class PhraseCollector {
  private final Platform platform;
  private final Supplier<Tagger> tagger;
  private final Folding anyCase;
  private final Folding sameCase;
  private final Map<String, List<RulePhrase>> wholeWords = new LinkedHashMap<>();
  private final Map<String, List<RulePhrase>> others = new LinkedHashMap<>();
  private @Nullable ReplacementInflector inflection;
  private boolean insideWords;

  PhraseCollector(Platform platform, Supplier<Tagger> tagger) {
    this.platform = platform;
    this.tagger = tagger;
    this.anyCase = new Folding(PhraseEquality.ANY_CASE, platform);
    this.sameCase = new Folding(PhraseEquality.SAME_CASE, platform);
  }

  void add(Rule rule, int rank, RuleTarget.Phrases target) {
    for (String text : target.phrases()) {
      String spelling =
          target.equality() == PhraseEquality.ONLY_CASE_FREE ? text : sameCase.fold(text);
      WordClass wordClass = target.inflect();
      if (wordClass == null) {
        add(new RulePhrase(rule, rank, target, spelling, List.of()));
      } else {
        addForms(rule, rank, target, spelling, wordClass);
      }
    }
  }

  private void addForms(
      Rule rule, int rank, RuleTarget.Phrases target, String base, WordClass wordClass) {
    String particle = inflection().particleOf(base, wordClass);
    inflection()
        .formsBySpelling(base, wordClass)
        .forEach(
            (spelling, forms) -> {
              add(new RulePhrase(rule, rank, target, spelling, forms, base, null));
              if (particle != null) {
                String verb = spelling.substring(0, spelling.lastIndexOf(' '));
                add(new RulePhrase(rule, rank, target, verb, forms, base, particle));
              }
            });
  }

  private void add(RulePhrase phrase) {
    String key = anyCase.fold(phrase.spelling);
    if (!key.isEmpty()) {
      boolean whole = phrase.edges != Edges.CHARACTER && PhraseHashTable.canHold(key);
      insideWords |= phrase.edges == Edges.CHARACTER || phrase.edges == Edges.LETTERS;
      (whole ? wholeWords : others).computeIfAbsent(key, k -> new ArrayList<>(1)).add(phrase);
    }
  }

  /** Null if the phrases cannot be prefiltered for. */
  @Nullable PhrasePrefilter phrasePrefilter() {
    List<String> keys = new ArrayList<>(wholeWords.keySet());
    keys.addAll(others.keySet());
    return insideWords ? null : PhrasePrefilter.of(keys, anyCase);
  }

  List<CandidateFinder> finders() {
    List<CandidateFinder> finders = new ArrayList<>();
    if (!wholeWords.isEmpty()) {
      finders.add(finder(wholeWords, PhraseHashTable::new));
    }
    if (!others.isEmpty()) {
      finders.add(finder(others, PhraseTrie::new));
    }
    return finders;
  }

  private CandidateFinder finder(
      Map<String, List<RulePhrase>> byKey, Function<List<String>, PhraseIndex> indexing) {
    PhraseIndex index = indexing.apply(new ArrayList<>(byKey.keySet()));
    List<RulePhrase> earliest = new ArrayList<>();
    for (List<RulePhrase> sameKey : byKey.values()) {
      // A verb with its particle further on is the longer match, and so goes before the verb alone.
      if (sameKey.size() > 1) {
        sameKey.sort(Comparator.comparing(phrase -> phrase.splitParticle == null));
      }
      earliest.add(sameKey.get(0));
      for (int i = 1; i < sameKey.size(); i++) {
        sameKey.get(i - 1).nextWithSameKey = sameKey.get(i);
      }
    }
    return new PhraseFinder(index, earliest, anyCase, sameCase, inflection, tagger);
  }

  private ReplacementInflector inflection() {
    if (inflection == null) {
      inflection = new ReplacementInflector(platform, tagger.get());
    }
    return inflection;
  }
}
