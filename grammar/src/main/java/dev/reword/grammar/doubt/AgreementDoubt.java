package dev.reword.grammar.doubt;

import dev.reword.core.agreement.VerbEdits;
import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.match.VerbAgreement;
import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Shaping;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.EnglishTagger;
import dev.reword.grammar.pronouns.PossessivePronouns;
import dev.reword.grammar.pronouns.PronounUse;
import dev.reword.grammar.terms.EnglishTables;
import java.util.List;
import java.util.Set;

/** Doubts a subject whose verbs are not all certain, and a "her" that may be owner or object. */
final class AgreementDoubt implements DoubtCheck {
  private static final Set<String> OWNERS = Text.wordSet("my your its our their");
  private static final Set<String> NOT_OWNERS = Text.wordSet("him them hers theirs");

  private static final class Holder {
    static final VerbAgreement AGREEMENT =
        new VerbAgreement(
            EnglishTagger.INSTANCE,
            new VerbNumber(
                EnglishTables.inflector(), EnglishTables.lemmatizer(), CurrentPlatform.get()));
  }

  @Override
  public Doubt doubt() {
    return Doubt.AGREEMENT;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    Rule rule = match.match().rule();
    if (rule.shaping().agrees()) {
      return hasUnsureVerb(match) || joinsTwoClauses(match) || goesOnAfterAbbreviation(match);
    }
    return (PossessivePronouns.isHisOrHer(match.matched()) && mayHaveOtherUse(match))
        || (rule.doubtPolicy().allOrNone() && leavesRelativeClause(match));
  }

  private static boolean hasUnsureVerb(MatchInSentence match) {
    boolean plural = match.match().rule().shaping().mends(Shaping.Repair.PLURAL_VERBS);
    VerbEdits verbs =
        Holder.AGREEMENT.verbEdits(match.tagged(), match.replacement(), plural, match.search());
    return verbs.isGuessed()
        || verbs.unsure().stream().anyMatch(offset -> !isChangedByNeighbour(match, offset));
  }

  /** In "he said she was ill and was leaving", the last verb changes whosever it is. */
  private static boolean isChangedByNeighbour(MatchInSentence match, int offset) {
    for (int step : new int[] {-1, 1}) {
      Match other = match.neighbour(step);
      for (int distance = 2 * step; other != null; distance += step) {
        if (!other.suggestions().isEmpty()
            && other.chosen().wording().related().stream()
                .anyMatch(edit -> edit.start() == offset)) {
          return true;
        }
        other = match.neighbour(distance);
      }
    }
    return false;
  }

  /** In "Tom is older than he and she knows it", the two pronouns are not one subject. */
  private static boolean joinsTwoClauses(MatchInSentence match) {
    TaggedSpan words = match.tagged();
    int end = words.end();
    return end - words.first() == 3
        && words.word(end - 2).equals("and")
        && words.tag(end - 1).equals("PRP")
        && (words.tag(words.pastAdverbs(end)).equals("VBZ")
            || List.of("than", "as", "did", "does", "is", "was")
                .contains(words.word(words.first() - 1)));
  }

  /** A sentence that was cut at "Ph.D." may have more verbs beyond the cut. */
  private static boolean goesOnAfterAbbreviation(MatchInSentence match) {
    String text = match.text();
    int end = match.sentence().end();
    if (end >= match.match().run().paragraph().end()
        || !Characters.isSmall(text.codePointAt(end))) {
      return false;
    }
    int stop = Text.skipBack(text, end, match.sentence().start(), Characters::isSpace);
    int word = Text.skipBack(text, stop, match.sentence().start(), c -> !Characters.isSpace(c));
    return text.charAt(stop - 1) == '.' && Characters.isCapital(text.codePointAt(word));
  }

  private static boolean mayHaveOtherUse(MatchInSentence match) {
    String replacement = Text.lower(match.replacement());
    if (!OWNERS.contains(replacement) && !NOT_OWNERS.contains(replacement)) {
      return false;
    }
    return PossessivePronouns.useOf(match.tagged())
        != (OWNERS.contains(replacement) ? PronounUse.OWNER : PronounUse.ALONE);
  }

  /** The verb of "to him who waits" belongs to no subject that a rule replaces. */
  private static boolean leavesRelativeClause(MatchInSentence match) {
    TaggedSpan words = match.tagged();
    int relative = words.word(words.end()).equals(",") ? words.end() + 1 : words.end();
    int verb = words.pastAdverbs(relative + 1);
    boolean asks =
        List.of("ask", "tell", "told", "show").stream()
            .anyMatch(words.word(words.first() - 1)::startsWith);
    return words.word(relative).equals("who")
        && !asks
        && (words.tag(verb).equals("VBZ") || words.word(verb).equals("was"));
  }
}
