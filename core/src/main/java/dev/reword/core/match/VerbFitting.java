package dev.reword.core.match;

import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.VerbComplement;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Fits a new verb to the words that follow the old one. Immutable and safe to share. */
record VerbFitting(EnglishUsage usage) {
  /**
   * The text for a verb, with the edits after it that it needs.
   *
   * @param base the new verb as the rule gives it
   * @param inflected the same in the form of the old one
   */
  ReplacementText fitted(RulePhrase old, String base, String inflected, TaggedSpan verb) {
    String particle = usage.phrasalVerbs.particleOf(base);
    if (old.splitParticle != null) {
      int index = usage.phrasalVerbs.particleAfterObject(verb, verb.first(), old.splitParticle);
      TaggedToken oldParticle = verb.token(index);
      return particle == null
          ? with(inflected, removalOf(index, verb))
          : with(
              withoutParticle(inflected),
              new TextEdit(
                  oldParticle.start(), oldParticle.end(), inCaseOf(oldParticle, particle)));
    }
    VerbComplement complement = VerbComplement.of(verb, usage);
    if (particle != null
        && !complement.passive()
        && usage.phrasalVerbs.isPronounObject(verb, verb.end())) {
      TaggedToken pronoun =
          verb.token(verb.isWord(verb.end() + 1, "all", "both") ? verb.end() + 1 : verb.end());
      return with(
          withoutParticle(inflected),
          new TextEdit(pronoun.end(), pronoun.end(), " " + inCaseOf(pronoun, particle)));
    }
    if (losesTo(old.base, base, complement, verb)) {
      return with(inflected, removalOf(complement.at(), verb));
    }
    return ReplacementText.of(inflected);
  }

  /** As in "allows you to undo" and "lets you undo". A second infinitive would keep its "to". */
  private boolean losesTo(
      String oldBase, String newBase, VerbComplement complement, TaggedSpan verb) {
    Set<String> taken = usage.complements.of(newBase, WordClass.VERB);
    return List.of("obj-inf", "obj-be").contains(complement.name())
        && !complement.passive()
        && verb.hasTag(complement.at() + 1, "VB")
        && usage.complements.of(oldBase, WordClass.VERB).contains("obj-inf")
        && taken.contains("obj-bare")
        && !taken.contains("obj-inf")
        && !taken.contains("obj-ing")
        && IntStream.range(complement.at() + 1, complement.at() + TaggedSpan.NEAR)
            .noneMatch(
                i -> verb.isWord(i, "to") && verb.hasTag(verb.beforeAdverbs(i - 1), "CC", ","));
  }

  /** The word goes with the space before it. */
  private static TextEdit removalOf(int index, TaggedSpan sentence) {
    return new TextEdit(sentence.token(index - 1).end(), sentence.token(index).end(), "");
  }

  private static String withoutParticle(String verb) {
    return verb.substring(0, verb.lastIndexOf(' '));
  }

  private static String inCaseOf(TaggedToken neighbour, String word) {
    if (Capitals.isAllCapitals(neighbour.word())) {
      return Text.upper(word);
    }
    return Capitals.isCapitalised(neighbour.word()) ? Capitals.capitalise(word) : word;
  }

  private static ReplacementText with(String text, TextEdit related) {
    return new ReplacementText(text, text, List.of(related));
  }
}
