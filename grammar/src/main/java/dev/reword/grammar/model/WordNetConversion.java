package dev.reword.grammar.model;

import dev.reword.core.english.Complements;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The build step that takes two tables from WordNet: the patterns of its verbs, in the names of
 * {@link Complements}, and its adverbs, verbs and nouns of several words. Each is sorted plain
 * text, with an entry on each line.
 */
final class WordNetConversion {

  /** The numbers of WordNet's sentence frames, by the pattern that they show. */
  private static final Map<String, List<Integer>> FRAMES =
      Map.ofEntries(
          Map.entry("none", List.of(1, 2, 3, 4, 12, 13, 22, 23, 27)),
          Map.entry("obj", List.of(5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 30, 31)),
          Map.entry("person", List.of(9, 10, 14, 17, 18, 20, 24, 25, 30)),
          Map.entry("two", List.of(5, 14)),
          Map.entry("adj", List.of(6, 7)),
          Map.entry("obj-adj", List.of(5)),
          Map.entry("inf", List.of(28)),
          Map.entry("obj-inf", List.of(24)),
          Map.entry("bare", List.of(32, 35)),
          Map.entry("obj-bare", List.of(25)),
          Map.entry("ing", List.of(33)),
          Map.entry("that", List.of(26, 34)));

  private final SortedMap<String, SortedSet<String>> patterns = new TreeMap<>();
  private final SortedMap<String, String> phrases = new TreeMap<>();

  private WordNetConversion() {}

  static void writeTo(Path folder) throws IOException {
    WordNetConversion conversion = new WordNetConversion();
    for (String kind : List.of("verb", "adv")) {
      Synset.readAll(kind).forEach(synset -> conversion.add(synset, kind));
    }
    conversion.addCompounds(Synset.readAll("noun"));
    write(
        folder.resolve(WordNet.VERB_PATTERNS),
        conversion.patterns.entrySet().stream()
            .map(verb -> verb.getKey() + "\t" + String.join(" ", verb.getValue())));
    write(
        folder.resolve(WordNet.PHRASES),
        conversion.phrases.entrySet().stream()
            .map(phrase -> phrase.getKey() + "\t" + phrase.getValue()));
  }

  private void add(Synset synset, String kind) {
    for (int index = 0; index < synset.words().size(); index++) {
      String word = synset.words().get(index);
      if (word.matches("[a-z]+( [a-z]+)+")) {
        phrases.put(kind + " " + word, "");
      }
      if (kind.equals("verb") && word.matches("[a-z -]+")) {
        addFrames(word, index + 1, synset.frames());
      }
    }
  }

  private void addCompounds(List<Synset> nouns) {
    Map<String, Set<Integer>> filesByWord = new HashMap<>();
    for (Synset noun : nouns) {
      noun.words()
          .forEach(
              word -> filesByWord.computeIfAbsent(word, key -> new HashSet<>()).add(noun.file()));
    }
    Map<String, WordNet.Compound> compounds = new HashMap<>();
    for (Synset noun : nouns) {
      for (String word : noun.words()) {
        if (word.matches("[a-z]+ [a-z]+")) {
          // Of several senses, the most literal counts.
          compounds.merge(
              word,
              relation(word, noun, filesByWord),
              BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
      }
    }
    compounds.forEach((word, relation) -> phrases.put("noun " + word, relation.name()));
  }

  /** A compound counts as a kind of its head if the head has a sense of the same broad kind. */
  private static WordNet.Compound relation(
      String compound, Synset sense, Map<String, Set<Integer>> filesByWord) {
    String head = compound.substring(compound.indexOf(' ') + 1);
    if (!filesByWord.getOrDefault(head, Set.of()).contains(sense.file())) {
      return WordNet.Compound.OPAQUE;
    }
    return sense.isPerson() ? WordNet.Compound.KIND_OF_PERSON : WordNet.Compound.KIND;
  }

  /**
   * After their count, frames are given as a plus, a number, and the word that has it; 0 for all.
   */
  private void addFrames(String verb, int wordNumber, List<String> fields) {
    for (int at = 1; at + 2 < fields.size(); at += 3) {
      int frame = Integer.parseInt(fields.get(at + 1));
      int owner = Integer.parseInt(fields.get(at + 2), 16);
      FRAMES.forEach(
          (pattern, frames) -> {
            if ((owner == 0 || owner == wordNumber) && frames.contains(frame)) {
              patterns.computeIfAbsent(verb, key -> new TreeSet<>()).add(pattern);
            }
          });
    }
  }

  private static void write(Path file, Stream<String> lines) throws IOException {
    Files.writeString(file, lines.collect(Collectors.joining("\n", "", "\n")));
  }
}
