package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.doubt.MechanicalChange;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Rule;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import java.util.stream.Stream;

/**
 * An edit looks mechanical, but its match is used as an ordinary verb: the "go" that a list of
 * terms spells "Go", or the "names" of "the file names its author".
 */
final class EverydayWordDoubt implements DoubtCheck {
  @Override
  public Doubt doubt() {
    return Doubt.WORDING;
  }

  @Override
  public boolean isFor(Rule rule) {
    return rule.doubtPolicy().trust() == DoubtPolicy.Trust.MECHANICAL_EDITS;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    String old = Text.trim(match.matched());
    String written = Text.trim(match.replacement());
    if (!MechanicalChange.keepsLetters(old, written)) {
      return false;
    }
    if (!old.contains(" ")) {
      return old.equals(Text.lower(written)) && !old.equals(written) && isFormOfVerb(old);
    }
    String last = Text.lower(old.substring(old.lastIndexOf(' ') + 1));
    // The tagger is loaded only for a word that can be a verb at all.
    return !written.contains(" ") && isFormOfVerb(last) && endsInVerb(match.tagged());
  }

  private static boolean isFormOfVerb(String word) {
    Lemmatizer lemmatizer = EnglishTables.lemmatizer();
    return Stream.of("VB", "VBZ", "VBD")
        .anyMatch(tag -> lemmatizer.knows(lemmatizer.lemma(word, tag), WordClass.VERB));
  }

  private static boolean endsInVerb(TaggedSpan span) {
    return span.tag(span.end() - 1).startsWith("VB");
  }
}
