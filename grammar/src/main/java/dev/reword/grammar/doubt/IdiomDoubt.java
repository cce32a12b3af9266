package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.grammar.model.WordNet;
import java.util.List;

/** The old word is part of a fixed phrase, and the new one is not: "for example", "took place". */
final class IdiomDoubt implements DoubtCheck {
  /** How many words on either side of the match a phrase may have. */
  private static final int REACH = 3;

  @Override
  public Doubt doubt() {
    return Doubt.CONSTRUCTION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use == null || use.split() || isRespelling(use)) {
      return false;
    }
    TaggedSpan span = match.tagged();
    for (int first = span.first(); first >= Math.max(0, span.first() - REACH); first--) {
      for (int end = span.end();
          end <= Math.min(span.sentence().size(), span.end() + REACH);
          end++) {
        String before = words(span, first, span.first(), "", " ");
        String after = words(span, span.end(), end, " ", "");
        if (end - first > span.end() - span.first()
            && WordNet.isFixedPhrase(before + Text.lower(match.matched()) + after)
            && !WordNet.isFixedPhrase(before + Text.lower(match.replacement()) + after)
            && isUsedAsPhrase(use, span, first, end)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isRespelling(InflectedUse use) {
    return TypoHints.distance(Text.lower(use.oldBase()), Text.lower(use.newBase())) <= 1
        && use.oldBase().length() > 5;
  }

  /** A verb with a preposition is a matter of its patterns, and a noun heads no phrasal verb. */
  private static boolean isUsedAsPhrase(InflectedUse use, TaggedSpan span, int first, int end) {
    boolean onlyNextWord = first == span.first() && end == span.end() + 1;
    boolean functionWord = List.of("IN", "TO", "RP", "PRP").contains(span.tag(span.end()));
    if (use.form().wordClass() == WordClass.VERB) {
      return !(onlyNextWord && span.word(span.end()).equals("to"));
    }
    return !(onlyNextWord && functionWord);
  }

  private static String words(TaggedSpan span, int first, int end, String before, String after) {
    StringBuilder words = new StringBuilder();
    for (int i = first; i < end; i++) {
      words.append(before).append(span.word(i)).append(after);
    }
    return words.toString();
  }
}
