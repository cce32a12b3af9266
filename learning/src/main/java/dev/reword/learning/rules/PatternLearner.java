package dev.reword.learning.rules;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.PatternSearch;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a pattern for each replaCy entry that has sentences to test and no pattern yet. */
public final class PatternLearner {
  private static final int LONGEST_PATTERN = 4;
  private static final int MOST_TRIED = 5_000;
  private static final List<String> TAGS =
      List.of(
          "Pronoun",
          "Modal",
          "Gerund",
          "Participle",
          "Infinitive",
          "PastTense",
          "Plural",
          "Comparative",
          "Adjective",
          "Adverb",
          "Determiner",
          "Preposition",
          "Conjunction",
          "Value",
          "Verb",
          "Noun");

  /** A word is simpler than all its forms, and those than a tag. */
  private static final int WORD = 0;

  private static final int LEMMA = 1;
  private static final int TAG = 3;
  private static final int ANY = 4;

  private record Atoms(String source, int cost) {}

  private PatternLearner() {}

  /**
   * Learns a rule that only reports from each such entry of a file.
   *
   * @throws RuleFault if it is no replaCy file, or has no such entry
   */
  public static LearningResult learn(RuleFile file, Consumer<String> warnings) {
    List<Node.Entry> entries = new ArrayList<>(file.tree().mapping().entries());
    entries.removeIf(
        entry ->
            !(entry.value() instanceof Node.Mapping rule
                && rule.has("test")
                && !rule.has("patterns")));
    if (entries.isEmpty()) {
      warnings.accept(file.name() + ": it has no entry with \"test\" and without \"patterns\"");
    }
    RuleFileText rules = new RuleFileText();
    int learnt = 0;
    for (Node.Entry entry : entries) {
      Fields test = Fields.lenient(entry.value()).required("test", Fields::lenient);
      List<String> positive = test.optional("positive", Node::texts, List.of());
      List<String> negative = test.optional("negative", Node::texts, List.of());
      String pattern = positive.isEmpty() ? null : simplestFor(positive, negative);
      if (pattern == null) {
        warnings.accept(
            entry.place()
                + ": no pattern of up to "
                + LONGEST_PATTERN
                + " terms finds every positive sentence of \""
                + entry.key()
                + "\" and no negative one");
      } else {
        add(entry, pattern, positive, negative, rules);
        learnt++;
      }
    }
    return new LearningResult(rules.toString(), learnt, entries.size(), learnt, 0);
  }

  private static void add(
      Node.Entry entry,
      String pattern,
      List<String> positive,
      List<String> negative,
      RuleFileText rules) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("id", entry.key());
    keys.put("match", pattern);
    if (entry.value().mapping().hasText("description")) {
      keys.put("message", Fields.lenient(entry.value()).required("description", Node::text));
    }
    List<RuleFileText.Sample> examples = new ArrayList<>();
    positive.forEach(sentence -> examples.add(new RuleFileText.Sample(sentence, sentence)));
    negative.forEach(sentence -> examples.add(new RuleFileText.Sample(sentence, null)));
    rules.add(
        "fits " + positive.size() + " positive and none of " + negative.size() + " negative",
        keys,
        examples);
  }

  /** Each round makes the patterns that find every positive sentence one term longer. */
  private static @Nullable String simplestFor(List<String> positive, List<String> negative) {
    String shortest = Collections.min(positive, Comparator.comparingInt(String::length));
    List<MatchSyntax.TermDescription> terms =
        MatchSyntax.STANDARD.describe(shortest, new Span(0, shortest.length())).stream()
            .flatMap(List::stream)
            .toList();
    Map<String, Boolean> findsAll = new HashMap<>();
    List<List<Atoms>> byStart = Collections.nCopies(terms.size(), List.of(new Atoms("", 0)));
    for (int length = 1; length <= Math.min(LONGEST_PATTERN, terms.size()); length++) {
      List<List<Atoms>> longer = new ArrayList<>();
      for (int start = 0; start + length <= terms.size(); start++) {
        List<Atoms> extended = extended(byStart.get(start), terms.get(start + length - 1));
        extended.removeIf(
            atoms ->
                findsAll.size() > MOST_TRIED
                    || !findsAll.computeIfAbsent(
                        atoms.source, source -> positive.stream().allMatch(finder(source))));
        longer.add(extended);
      }
      Optional<String> found =
          longer.stream()
              .flatMap(List::stream)
              .sorted(
                  Comparator.comparingInt(Atoms::cost)
                      .thenComparingInt(atoms -> -atoms.source.length()))
              .map(Atoms::source)
              .filter(source -> negative.stream().noneMatch(finder(source)))
              .findFirst();
      if (found.isPresent()) {
        return found.get();
      }
      byStart = longer;
    }
    return null;
  }

  private static List<Atoms> extended(List<Atoms> beginnings, MatchSyntax.TermDescription term) {
    List<Atoms> atoms = new ArrayList<>();
    if (Text.all(term.word(), Characters::isLetterOrDigit)
        && Text.all(term.lemma(), Characters::isLetterOrDigit)) {
      atoms.add(new Atoms(term.word(), WORD));
      atoms.add(new Atoms("{" + term.lemma() + "}", LEMMA));
      for (String wordClass : List.of("Verb", "Noun", "Adjective")) {
        if (term.tags().contains(wordClass)) {
          atoms.add(new Atoms("{" + term.lemma() + "/" + Text.lower(wordClass) + "}", LEMMA + 1));
        }
      }
    }
    TAGS.stream()
        .filter(term.tags()::contains)
        .forEach(tag -> atoms.add(new Atoms("#" + tag, TAG)));
    List<Atoms> extended = new ArrayList<>();
    for (Atoms beginning : beginnings) {
      atoms.forEach(
          atom ->
              extended.add(
                  new Atoms(
                      Text.trim(beginning.source + " " + atom.source),
                      beginning.cost + atom.cost)));
      if (!beginning.source.isEmpty()) {
        extended.add(new Atoms(beginning.source + " .", beginning.cost + ANY));
      }
    }
    return extended;
  }

  private static Predicate<String> finder(String pattern) {
    PatternSearch search = new PatternSearch(MatchSyntax.STANDARD.compile(pattern));
    return sentence -> !search.find(sentence, DocumentReader.TEXT).isEmpty();
  }
}
