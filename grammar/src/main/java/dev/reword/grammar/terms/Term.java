package dev.reword.grammar.terms;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * One term of a sentence. Most written words are one; a contraction, a number with its unit and a
 * range are several, which share the written word.
 *
 * @param normal the term's own word, in normal form
 * @param part its position among the terms of the written word
 * @param penn its Penn tag if the split settles that; else empty
 */
public record Term(
    WrittenWord written, String normal, int part, int parts, Split split, String penn) {
  /** Why a written word is several terms. */
  public enum Split {
    NONE,
    CONTRACTION,
    MEASURE,
    RANGE
  }

  private static final Map<String, String> SIGNS = Map.of("&", "and", "@", "at", "%", "percent");

  public boolean isFirst() {
    return part == 0;
  }

  public String pre() {
    return isFirst() ? written.pre() : "";
  }

  public String post() {
    return part == parts - 1 ? written.post() : "";
  }

  /** The length of its possessive ending; 0 without one. */
  public int possessiveLength() {
    if (normal.endsWith("'s")) {
      return 2;
    }
    return normal.endsWith("s'") ? 1 : 0;
  }

  /** The word without a possessive ending. */
  public String bare() {
    return normal.substring(0, normal.length() - possessiveLength());
  }

  /** Whether the test passes for the term's word or one of its other spellings. */
  public boolean answersTo(Predicate<String> test) {
    if (test.test(normal)) {
      return true;
    }
    return !Text.all(normal, Characters::isAsciiLetterOrDigit)
        && otherSpellings().stream().anyMatch(test);
  }

  private List<String> otherSpellings() {
    String bare = bare();
    List<String> spellings = new ArrayList<>(List.of(bare, SIGNS.getOrDefault(bare, bare)));
    if (bare.length() > 1 && "#@".indexOf(bare.charAt(0)) >= 0) {
      spellings.add(bare.substring(1));
    }
    if (Text.any(bare, Characters::isLetter) && Text.split(bare, '-').size() == 2) {
      spellings.add(bare.replace("-", ""));
    }
    spellings.addAll(slashedParts());
    return spellings;
  }

  /** The parts of a word such as yes/no; empty for any other. */
  public List<String> slashedParts() {
    List<String> pieces = Text.split(bare(), '/');
    boolean slashed =
        pieces.size() >= 2
            && pieces.size() <= 3
            && pieces.stream().allMatch(p -> !p.isEmpty() && Text.all(p, Characters::isLetter));
    return slashed ? pieces : List.of();
  }

  /** The term as it is written when it stands alone. */
  public String writtenOut() {
    boolean asTyped = isFirst() && Text.lower(written.text()).startsWith(normal);
    return asTyped ? written.text().substring(0, normal.length()) : normal;
  }
}
