package dev.reword.learning.rules;

import dev.reword.core.english.WordClass;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Looks for what tells the places where an edit was made from those where it was not. */
final class DraftNarrowing {
  /** The narrower come first, and win where the evidence is the same. */
  private static final List<String> TAGS =
      List.of(
          "Pronoun",
          "Modal",
          "Gerund",
          "Participle",
          "Infinitive",
          "Person",
          "Plural",
          "Adjective",
          "Adverb",
          "Determiner",
          "Preposition",
          "Conjunction",
          "Value",
          "PastTense",
          "Verb",
          "Noun");

  /** A few edits of a common word always have something in common, by chance. */
  static final int SURE_SUPPORT = 5;

  private static final WordSets WORDS = new WordSets(JvmPlatform.INSTANCE, "doubt-words.txt");
  private static final WordSets PARTICLES = new WordSets(JvmPlatform.INSTANCE, "phrasal-verbs.txt");
  private static final int MOST_TRIED = 4;
  private static final int MOST_SHIELDS = 5;

  private final Trial trial;
  private final RuleDraft draft;
  private final int leastCount;

  DraftNarrowing(Trial trial, int leastCount) {
    this.trial = trial;
    this.draft = trial.draft();
    this.leastCount = leastCount;
  }

  /** The draft with a shield for each phrase in which the editor has always left its words. */
  Optional<RuleDraft> shielded() {
    Map<String, List<Trial.Place>> phrases = new LinkedHashMap<>();
    trial
        .left()
        .forEach(
            place ->
                phrasesAround(place)
                    .forEach(
                        phrase ->
                            phrases.computeIfAbsent(phrase, key -> new ArrayList<>()).add(place)));
    trial.made().forEach(place -> phrasesAround(place).forEach(phrases::remove));
    List<String> shields = new ArrayList<>();
    Set<Trial.Place> covered = new HashSet<>();
    phrases.entrySet().stream()
        .sorted(Comparator.comparingInt(phrase -> -phrase.getValue().size()))
        .forEach(
            phrase -> {
              long fresh =
                  phrase.getValue().stream().filter(place -> !covered.contains(place)).count();
              if (fresh >= 2 && shields.size() < MOST_SHIELDS) {
                shields.add(phrase.getKey());
                covered.addAll(phrase.getValue());
              }
            });
    return shields.isEmpty() ? Optional.empty() : Optional.of(draft.withShields(shields));
  }

  /** The drafts with a neighbouring word or tag that promise most. */
  List<RuleDraft> inContexts() {
    Map<RuleDraft, Double> made = new LinkedHashMap<>();
    trial
        .made()
        .forEach(
            place -> contextsOf(place).forEach(context -> made.merge(context, 1.0, Double::sum)));
    made.values().removeIf(count -> count < leastCount);
    Map<RuleDraft, Double> left = new HashMap<>();
    for (Trial.Place place : made.isEmpty() ? List.<Trial.Place>of() : trial.left()) {
      contextsOf(place).forEach(context -> left.merge(context, place.weight(), Double::sum));
    }
    ToDoubleFunction<RuleDraft> promise =
        context -> made.getOrDefault(context, 0.0) - 2 * left.getOrDefault(context, 0.0);
    return made.keySet().stream()
        .filter(context -> promise.applyAsDouble(context) > 0)
        .sorted(Comparator.comparingDouble(promise).reversed())
        .limit(MOST_TRIED)
        .toList();
  }

  /** A diff shows "in order to" becoming "to" as the loss of "in order". */
  Optional<RuleDraft> withConstantEnding() {
    Set<String> endings =
        trial.made().stream().map(DraftNarrowing::wordAfter).collect(Collectors.toSet());
    String ending = endings.size() == 1 ? endings.iterator().next() : "";
    boolean isPartOfPhrase =
        Capitals.isMinor(ending) && draft.replacement().isEmpty() && draft.phrase().contains(" ");
    return isPartOfPhrase && !ending.isEmpty()
        ? Optional.of(draft.withWords("", ending))
        : Optional.empty();
  }

  private Set<String> phrasesAround(Trial.Place place) {
    String written = Text.lower(place.span().of(place.sentence().text()));
    WordClass inflect = draft.inflect();
    Set<String> phrases = new LinkedHashSet<>();
    if (!wordBefore(place).isEmpty()) {
      phrases.add(
          wordBefore(place)
              + " "
              + (inflect != null && inflect != WordClass.VERB ? draft.phrase() : written));
    }
    if (!wordAfter(place).isEmpty()) {
      phrases.add((inflect == WordClass.VERB ? draft.phrase() : written) + " " + wordAfter(place));
    }
    return phrases;
  }

  private Set<RuleDraft> contextsOf(Trial.Place place) {
    WordClass inflect = draft.inflect();
    Set<RuleDraft> contexts = new LinkedHashSet<>();
    if (isTelling(wordAfter(place)) && (inflect == null || inflect == WordClass.VERB)) {
      contexts.add(draft.withWords("", wordAfter(place)));
    }
    if (isTelling(wordBefore(place)) && inflect != WordClass.VERB) {
      contexts.add(draft.withWords(wordBefore(place), ""));
    }
    if (inflect == null && Text.all(draft.phrase(), c -> Characters.isLetter(c) || c == ' ')) {
      addTags(place, contexts);
    }
    return contexts;
  }

  /** A word such as "is" or "the" stands next to a few edits by chance. */
  private boolean isTelling(String word) {
    return !word.isEmpty()
        && (trial.made().size() >= SURE_SUPPORT
            || !WORDS.has("function words", word)
            || PARTICLES.has("particles", word));
  }

  private void addTags(Trial.Place place, Set<RuleDraft> contexts) {
    String text = place.sentence().text();
    List<MatchSyntax.TermDescription> terms =
        MatchSyntax.STANDARD.describe(text, new Span(0, text.length())).stream()
            .flatMap(List::stream)
            .toList();
    int first = BinarySearch.firstAtLeast(terms, term -> term.span().start(), place.span().start());
    int end = BinarySearch.firstAtLeast(terms, term -> term.span().start(), place.span().end());
    for (String tag : TAGS) {
      if (end < terms.size() && terms.get(end).tags().contains(tag)) {
        contexts.add(draft.before(tag));
      }
      if (first > 0 && terms.get(first - 1).tags().contains(tag)) {
        contexts.add(draft.after(tag));
      }
      if (end == first + 1 && terms.get(first).tags().contains(tag)) {
        contexts.add(draft.taggedAs(tag));
      }
    }
  }

  private static String wordBefore(Trial.Place place) {
    String text = place.sentence().text();
    int end = place.span().start() - 1;
    return Text.at(text, Math.max(0, end)) != ' '
        ? ""
        : Text.lower(text.substring(Text.skipBack(text, end, 0, DraftNarrowing::isInWord), end));
  }

  private static String wordAfter(Trial.Place place) {
    String text = place.sentence().text();
    int start = place.span().end() + 1;
    return Text.at(text, start - 1) != ' '
        ? ""
        : Text.lower(
            text.substring(start, Text.skip(text, start, text.length(), DraftNarrowing::isInWord)));
  }

  private static boolean isInWord(int c) {
    return Characters.isLetter(c) || c == '-' || Characters.isApostrophe(c);
  }
}
