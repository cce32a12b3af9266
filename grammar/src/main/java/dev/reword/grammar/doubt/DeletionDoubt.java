package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.rule.Doubt;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.List;

/** What a deletion leaves would not parse: "works and safely", "as as before", "Put, it broke". */
record DeletionDoubt(EnglishUsage usage) implements DoubtCheck {
  @Override
  public Doubt doubt() {
    return Doubt.DELETION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    if (!match.replacement().isEmpty() || !Text.any(match.matched(), Characters::isLetter)) {
      return false;
    }
    TaggedSpan span = match.tagged();
    return isJoined(span) || hasOwnModifier(span, match) || isWholePhrase(span);
  }

  private static boolean isJoined(TaggedSpan span) {
    String own = span.tag(span.end() - 1);
    int before = span.first() - 1;
    if (!own.startsWith("RB")
        && !own.startsWith("JJ")
        && !own.startsWith("NN")
        && !own.startsWith("VB")) {
      return false;
    }
    boolean listGoesOn =
        span.tag(span.end()).equals(",") && span.tag(span.end() + 1).equals(own) && before >= 0;
    boolean joinedAfter =
        (span.tag(span.end()).equals("CC")
                && isLike(
                    span.tag(span.pastAdverbs(span.end() + 1) - 1), span.tag(span.end() + 1), own))
            || listGoesOn;
    int earlier = span.tag(before - 1).equals(",") ? before - 2 : before - 1;
    boolean joinedBefore =
        span.tag(before).equals("CC")
            && (span.tag(earlier).equals(own)
                || endsClause(span, span.end()) && !span.tag(span.end()).equals(","));
    return joinedAfter
        || joinedBefore
        || span.word(span.end()).equals("/")
        || span.word(before).equals("/");
  }

  /** An adverb is joined to another, or to a phrase that does the same work. */
  private static boolean isLike(String lastAdverb, String next, String own) {
    return next.startsWith(own.substring(0, 2))
        || lastAdverb.startsWith("RB")
        || next.equals("IN")
        || (own.startsWith("RB") && next.startsWith("JJ"));
  }

  private boolean hasOwnModifier(TaggedSpan span, MatchInSentence match) {
    String own = span.tag(span.first());
    String before = span.word(span.first() - 1);
    if (!own.startsWith("RB") && !own.startsWith("JJ")) {
      return false;
    }
    Match previous = match.neighbour(-1);
    boolean goesToo =
        previous != null
            && previous.end() == span.token(span.first() - 1).end()
            && !previous.suggestions().isEmpty()
            && previous.chosen().text().isEmpty()
            && !endsClause(span, span.end());
    boolean degree =
        usage.words.has("degree adverbs", before) && !goesToo && isDegree(span, span.first() - 1);
    boolean restricts =
        (before.equals("not") || before.equals("n't"))
            && usage.words.has("restricting adverbs", span.word(span.first()))
            && !List.of("really", "very").contains(span.word(span.first()));
    return degree || restricts || List.of("enough", "than").contains(span.word(span.end()));
  }

  /** "That", "so" and "as" also open clauses and phrases, and then stay what they are. */
  private static boolean isDegree(TaggedSpan span, int index) {
    return span.tag(index).startsWith("RB") && index > 0
        || span.tag(index).equals("WRB")
        || span.tag(index).equals("JJR")
        || span.word(index + 2).equals("as")
        || (index == 0 && !span.word(index).equals("so"));
  }

  private boolean isWholePhrase(TaggedSpan span) {
    int before = span.first() - 1;
    String own = span.tag(span.end() - 1);
    boolean last = endsClause(span, span.end());
    if (span.word(before).equals("not") && last && !span.tag(before - 1).startsWith("VB")) {
      return true;
    }
    if (own.startsWith("RB")) {
      boolean opensAside =
          !Text.any(span.word(before), Characters::isLetter)
              && List.of("VBN", "VBD", "VBG", "VB").contains(span.tag(span.end()))
              && span.tag(span.end() + 1).equals(",");
      boolean closesAside =
          span.tag(span.end()).equals(",") && before == 0 && span.tag(before).startsWith("VB");
      boolean needed =
          usage.words.has("verbs that need an adverb", span.word(before))
              && (last || span.tag(span.end()).equals("IN"));
      return opensAside
          || closesAside
          || needed
          || (span.tag(before).equals("-LRB-") && span.tag(span.end()).equals("-RRB-"));
    }
    boolean leavesNoun =
        NounPhrases.end(span, span.end()) > span.end() || NounPhrases.isNoun(span.tag(before));
    if (own.startsWith("JJ") && span.end() - span.first() == 1) {
      return !leavesNoun && !span.tag(span.end()).equals(",");
    }
    return own.startsWith("NN")
        && !leavesNoun
        && List.of("DT", "PRP$", "JJ", "IN").contains(span.tag(before));
  }

  private static boolean endsClause(TaggedSpan span, int index) {
    return List.of("", ".", ",", ":", "''", "-RRB-").contains(span.tag(index));
  }
}
