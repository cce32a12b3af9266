package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Text;
import dev.reword.grammar.model.WordNet;
import dev.reword.grammar.terms.EnglishTables;
import org.jspecify.annotations.Nullable;

/** The old word is half of a compound noun, and the new one is not: "whole number", "red tape". */
final class CompoundDoubt implements DoubtCheck {
  @Override
  public Doubt doubt() {
    return Doubt.CONSTRUCTION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use == null || use.form().wordClass() == WordClass.VERB) {
      return false;
    }
    TaggedSpan span = match.tagged();
    return (isFixedModifier(match, span) || isFixedHead(use, span)) && NewWord.isKnown(use);
  }

  private static boolean isFixedModifier(MatchInSentence match, TaggedSpan span) {
    if (!NounPhrases.isNoun(span.tag(span.end()))) {
      return false;
    }
    String head = EnglishTables.lemmatizer().lemma(span.word(span.end()), span.tag(span.end()));
    WordNet.Compound compound = compound(match.matched(), head);
    boolean describesPerson =
        compound == WordNet.Compound.KIND_OF_PERSON && isAdjective(span, span.first());
    return compound != null && !describesPerson && compound(match.replacement(), head) == null;
  }

  /** After an adjective, a head that keeps its own sense can be replaced: "a small town". */
  private static boolean isFixedHead(InflectedUse use, TaggedSpan span) {
    if (use.form().wordClass() != WordClass.NOUN) {
      return false;
    }
    int modifier = span.first() - 1;
    WordNet.Compound compound = compound(span.word(modifier), use.oldBase());
    return compound != null
        && (compound == WordNet.Compound.OPAQUE || !isAdjective(span, modifier))
        && compound(span.word(modifier), use.newBase()) == null;
  }

  private static boolean isAdjective(TaggedSpan span, int index) {
    return span.tag(index).startsWith("JJ");
  }

  private static WordNet.@Nullable Compound compound(String modifier, String head) {
    return WordNet.compound(Text.lower(modifier + " " + head));
  }
}
