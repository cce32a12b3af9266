package dev.reword.grammar.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.reword.core.english.Complements;
import dev.reword.core.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The build step that takes two tables from WordNet: the patterns of its verbs, in the names of
 * {@link Complements}, and its adverbs and verbs of several words. Each is sorted plain text, with
 * an entry on each line.
 */
final class WordNetConversion {
  private static final String FOLDER = "/net/sf/extjwnl/data/wordnet/wn31/";

  /** The numbers of WordNet's sentence frames, by the pattern that they show. */
  private static final Map<String, List<Integer>> FRAMES =
      Map.ofEntries(
          Map.entry("none", List.of(1, 2, 3, 4, 12, 13, 22, 23, 27)),
          Map.entry("obj", List.of(5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 30, 31)),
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
  private final SortedSet<String> phrases = new TreeSet<>();

  private WordNetConversion() {}

  static void writeTo(Path folder) throws IOException {
    WordNetConversion conversion = new WordNetConversion();
    for (String kind : List.of("verb", "adv")) {
      try (InputStream in =
          requireNonNull(WordNetConversion.class.getResourceAsStream(FOLDER + "data." + kind))) {
        // The licence stands at the top, on lines that start with a space.
        new String(in.readAllBytes(), ISO_8859_1)
            .lines()
            .filter(line -> !line.startsWith(" "))
            .forEach(line -> conversion.addSynset(line, kind));
      }
    }
    write(
        folder.resolve(WordNet.VERB_PATTERNS),
        conversion.patterns.entrySet().stream()
            .map(verb -> verb.getKey() + "\t" + String.join(" ", verb.getValue())));
    write(
        folder.resolve(WordNet.PHRASES), conversion.phrases.stream().map(phrase -> phrase + "\t"));
  }

  /**
   * A line has three fields, a count of words in hexadecimal, and each word with one more field.
   */
  private void addSynset(String line, String kind) {
    List<String> fields = Text.split(line.substring(0, line.indexOf(" |")), ' ');
    int count = Integer.parseInt(fields.get(3), 16);
    for (int number = 1; number <= count; number++) {
      String word = fields.get(2 + 2 * number).replace('_', ' ').replaceFirst("\\(\\w+\\)$", "");
      if (word.matches(kind.equals("verb") ? "[a-z]+ [a-z]+" : "[a-z]+( [a-z]+)+")) {
        phrases.add(kind + " " + word);
      }
      if (kind.equals("verb") && word.matches("[a-z -]+")) {
        addFrames(
            word,
            number,
            fields.subList(
                5 + 2 * count + 4 * Integer.parseInt(fields.get(4 + 2 * count)), fields.size()));
      }
    }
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
