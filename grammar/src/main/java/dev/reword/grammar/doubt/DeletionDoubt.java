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
        span.hasTag(span.end(), ",") && span.tag(span.end() + 1).equals(own) && before >= 0;
    boolean joinedAfter =
        (span.hasTag(span.end(), "CC")
                && isLike(
                    span.tag(span.pastAdverbs(span.end() + 1) - 1), span.tag(span.end() + 1), own))
            || listGoesOn;
    int earlier = span.hasTag(before - 1, ",") ? before - 2 : before - 1;
    boolean endsSentence = endsClause(span, span.end()) && !span.hasTag(span.end(), ",");
    boolean joinedBefore = span.hasTag(before, "CC") && (span.hasTag(earlier, own) || endsSentence);
    return joinedAfter || joinedBefore || span.isWord(span.end(), "/") || span.isWord(before, "/");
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
            && !span.isWord(span.first(), "really", "very");
    return degree || restricts || span.isWord(span.end(), "enough", "than");
  }

  /** "That", "so" and "as" also open clauses and phrases, and then stay what they are. */
  private static boolean isDegree(TaggedSpan span, int index) {
    if (index == 0) {
      return !span.isWord(index, "so") || span.isWord(index + 2, "as");
    }
    return span.tag(index).startsWith("RB")
        || span.hasTag(index, "WRB", "JJR")
        || span.isWord(index + 2, "as");
  }

  private boolean isWholePhrase(TaggedSpan span) {
    int before = span.first() - 1;
    String own = span.tag(span.end() - 1);
    boolean last = endsClause(span, span.end());
    if (span.isWord(before, "not") && last && !span.tag(before - 1).startsWith("VB")) {
      return true;
    }
    if (own.startsWith("RB")) {
      boolean opensAside =
          !Text.any(span.word(before), Characters::isLetter)
              && span.hasTag(span.end(), "VBN", "VBD", "VBG", "VB")
              && span.hasTag(span.end() + 1, ",");
      boolean closesAside =
          span.hasTag(span.end(), ",") && before == 0 && span.tag(before).startsWith("VB");
      boolean needed =
          usage.words.has("verbs that need an adverb", span.word(before))
              && (last || span.hasTag(span.end(), "IN"));
      return opensAside
          || closesAside
          || needed
          || (span.hasTag(before, "-LRB-") && span.hasTag(span.end(), "-RRB-"));
    }
    boolean leavesNoun =
        NounPhrases.end(span, span.end()) > span.end() || NounPhrases.isNoun(span.tag(before));
    if (own.startsWith("JJ") && span.end() - span.first() == 1) {
      return !leavesNoun && !span.hasTag(span.end(), ",");
    }
    return own.startsWith("NN") && !leavesNoun && span.hasTag(before, "DT", "PRP$", "JJ", "IN");
  }

  private static boolean endsClause(TaggedSpan span, int index) {
    return span.hasTag(index, "", ".", ",", ":", "''", "-RRB-");
  }
}
