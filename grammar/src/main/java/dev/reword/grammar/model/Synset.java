package dev.reword.grammar.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.reword.core.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of one of WordNet's data files, in the format that its manual page wndb describes.
 *
 * @param file the number of the lexicographer file, which gives the broad kind of the sense
 * @param frames for a verb, the fields that list its sentence frames
 */
record Synset(int file, List<String> words, List<String> frames) {
  private static final String FOLDER = "/net/sf/extjwnl/data/wordnet/wn31/";
  private static final int FILE_OF_PERSONS = 18;
  private static final int FIELDS_OF_POINTER = 4;

  /** Reads the synsets of a word class: "noun", "verb" or "adv". */
  static List<Synset> readAll(String kind) throws IOException {
    try (InputStream in =
        requireNonNull(Synset.class.getResourceAsStream(FOLDER + "data." + kind))) {
      // The licence stands at the top, on lines that start with a space.
      return new String(in.readAllBytes(), ISO_8859_1)
          .lines()
          .filter(line -> !line.startsWith(" "))
          .map(Synset::parse)
          .toList();
    }
  }

  boolean isPerson() {
    return file == FILE_OF_PERSONS;
  }

  /**
   * Three fields come first, then a count of words in hexadecimal, and each word with one more
   * field.
   */
  private static Synset parse(String line) {
    List<String> fields = Text.split(line.substring(0, line.indexOf(" |")), ' ');
    int wordsEnd = 4 + 2 * Integer.parseInt(fields.get(3), 16);
    List<String> words = new ArrayList<>();
    for (int at = 4; at < wordsEnd; at += 2) {
      words.add(fields.get(at).replace('_', ' ').replaceFirst("\\(\\w+\\)$", ""));
    }
    int pointersEnd = wordsEnd + 1 + FIELDS_OF_POINTER * Integer.parseInt(fields.get(wordsEnd));
    return new Synset(
        Integer.parseInt(fields.get(1)), words, fields.subList(pointersEnd, fields.size()));
  }
}
