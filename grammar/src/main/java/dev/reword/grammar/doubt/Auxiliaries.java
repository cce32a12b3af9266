package dev.reword.grammar.doubt;

import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordSets;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the verbs after which a past form is a participle. */
record Auxiliaries(WordSets words) {
  /** Whether the token at an index is a form of "be", "have" or "get". */
  boolean takesParticiple(TaggedSpan sentence, int index) {
    return !sentence.hasTag(index, "POS")
        && Stream.of("be", "have", "get").anyMatch(list -> words.has(list, sentence.word(index)));
  }

  /** Whether one opens the sentence before the subject that ends at an index: "Has she left?" */
  boolean opensQuestionBefore(TaggedSpan sentence, int subject) {
    int start =
        sentence.hasTag(subject, "PRP")
            ? subject
            : NounPhrases.startOfModifiers(sentence, subject) - 1;
    return IntStream.of(start - 1, start)
        .anyMatch(index -> index <= 2 && takesParticiple(sentence, index));
  }
}
