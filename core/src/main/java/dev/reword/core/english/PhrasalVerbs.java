package dev.reword.core.english;

import dev.reword.core.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows the verbs of two words whose object can stand between them. Safe to share. */
public record PhrasalVerbs(WordSets pairs, WordSets words) {
  /** The particle of such a verb, given in its base form; null for any other phrase. */
  public @Nullable String particleOf(String phrase) {
    List<String> parts = Text.split(Text.lower(phrase), ' ');
    if (parts.size() != 2) {
      return null;
    }
    boolean separable =
        pairs.has("particles", parts.get(1))
            ? !pairs.has("inseparable", phrase)
            : pairs.has("separable", phrase);
    return separable ? parts.get(1) : null;
  }

  /** Whether a word can be the particle of some verb. */
  public boolean mayBeParticle(String word) {
    return pairs.has("particles", word) || pairs.has("particles or prepositions", word);
  }

  /**
   * The index of a verb's particle behind its object, as in "set the printer up"; -1 if it is not
   * there, or may be a preposition.
   */
  public int particleAfterObject(TaggedSpan sentence, int verb, String particle) {
    int end = NounPhrases.end(sentence, verb + 1);
    if (end > verb + 1 && sentence.isWord(end, "all", "both")) {
      end++;
    }
    if (end == verb + 1
        || !sentence.word(end).equals(particle)
        || isAdverbial(sentence, end - 1)
        || words.has("subject pronouns", sentence.word(verb + 1))) {
      return -1;
    }
    int afterNext = NounPhrases.end(sentence, end + 1);
    boolean governs = afterNext > end + 1 && !isAdverbial(sentence, afterNext - 1);
    boolean joined = sentence.hasTag(end + 1, "HYPH") || isPartOfPreposition(sentence, end);
    boolean preposition =
        sentence.hasTag(end, "IN")
            && (sentence.tag(end + 1).startsWith("W") || sentence.hasTag(end + 1, "VBG"));
    return governs || joined || preposition ? -1 : end;
  }

  /** As in "out of", and "up and down". */
  private boolean isPartOfPreposition(TaggedSpan sentence, int particle) {
    return sentence.isWord(particle + 1, "of")
        || (sentence.isWord(particle + 1, "and", "or")
            && mayBeParticle(sentence.word(particle + 2)));
  }

  /** Whether the noun at an index says where or when, and so is no object: "went home". */
  public boolean isAdverbial(TaggedSpan sentence, int noun) {
    return pairs.has("no object", sentence.word(noun))
        && !sentence.isWord(noun - 1, "the", "my", "your", "his", "her", "our", "their");
  }

  /** Whether the token at an index is a pronoun, after which a particle has to stand. */
  public boolean isPronounObject(TaggedSpan sentence, int index) {
    return sentence.hasTag(index, "PRP") && words.has("object pronouns", sentence.word(index));
  }
}
