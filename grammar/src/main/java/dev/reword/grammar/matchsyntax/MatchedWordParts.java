package dev.reword.grammar.matchsyntax;

import dev.reword.core.text.Text;
import dev.reword.grammar.terms.Term;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the atoms of a pattern speak of. The rest of a written word survives a replacement: the
 * ending of "dog's", the sign of "#dog", the other half of "dog/cat".
 *
 * @param words the pattern's words, in normal form
 * @param possessive whether a tag or regex speaks of possessive endings
 */
record MatchedWordParts(Set<String> words, boolean possessive) {

  /** How many characters at the start of a written word the pattern has not asked for. */
  int unaskedStart(Term word) {
    if (names(word)) {
      return 0;
    }
    if ("#@".indexOf(Text.at(word.bare(), 0)) >= 0 && words.contains(word.bare().substring(1))) {
      return 1;
    }
    int part = askedPart(word);
    return part < 0 ? 0 : lengthWithSlashes(writtenParts(word).subList(0, part));
  }

  /** The same at its end. */
  int unaskedEnd(Term word) {
    List<String> parts = writtenParts(word);
    int part = names(word) ? -1 : askedPart(word);
    if (part >= 0 && part < parts.size() - 1) {
      return lengthWithSlashes(parts.subList(part + 1, parts.size()));
    }
    return possessive || words.contains(word.normal()) ? 0 : word.possessiveLength();
  }

  private boolean names(Term word) {
    return words.contains(word.normal()) || words.contains(word.bare());
  }

  private int askedPart(Term word) {
    List<String> parts = word.slashedParts();
    if (parts.size() != writtenParts(word).size()) {
      return -1;
    }
    return IntStream.range(0, parts.size())
        .filter(i -> words.contains(parts.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private static List<String> writtenParts(Term word) {
    return Text.split(word.written().text(), '/');
  }

  private static int lengthWithSlashes(List<String> parts) {
    return parts.stream().mapToInt(part -> part.length() + 1).sum();
  }
}
