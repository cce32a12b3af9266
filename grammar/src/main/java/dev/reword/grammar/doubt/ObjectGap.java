package dev.reword.grammar.doubt;

import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;

/** Tells whether a clause leaves out an object that stands elsewhere: "the map that we need". */
final class ObjectGap {
  private ObjectGap() {}

  /** Whether a verb with no object after it may have one elsewhere. "We get ahead" has none. */
  static boolean isPossible(TaggedSpan verb) {
    if (!isFollowedByAdverbial(verb) || verb.hasTag(verb.first(), "VBG", "VBN")) {
      return true;
    }
    int before = verb.beforeAdverbs(verb.first() - 1);
    if (verb.hasTag(before, "TO")) {
      return verb.tag(before - 1).startsWith("W")
          || verb.hasTag(before - 1, "NN", "NNS", "JJ", "JJR");
    }
    // A relative pronoun right before the verb is its subject.
    for (int at = before - 1; at >= Math.max(0, before - TaggedSpan.NEAR); at--) {
      boolean opensClause =
          verb.hasTag(at, "WDT", "WP", "''") || verb.isWord(at, "that", "as", "than");
      if (opensClause
          || (verb.hasTag(at, "NN", "NNS", "DT") && verb.hasTag(at + 1, "PRP", "DT", "PRP$"))) {
        return true;
      }
    }
    return false;
  }

  /** In "we used only ten" and "we used about ten", those words start the object. */
  private static boolean isFollowedByAdverbial(TaggedSpan verb) {
    int next = verb.pastAdverbs(verb.end());
    boolean startsObject =
        NounPhrases.end(verb, next) > next || verb.hasTag(next + 1, "CD", "JJS", "RBS");
    return verb.hasTag(verb.end(), "IN", "RB", "WRB") && !startsObject;
  }

  /** Whether a clause that leaves nothing out may start at an index: "(the way) it works". */
  static boolean startsWholeClause(TaggedSpan sentence, int at) {
    int subject = sentence.pastAdverbs(sentence.isWord(at, "that") ? at + 1 : at);
    int verb = sentence.pastAdverbs(NounPhrases.end(sentence, subject));
    return (sentence.isWord(at, "in") && sentence.isWord(at + 1, "which"))
        || (verb > subject && sentence.hasTag(verb, "VBZ", "VBP", "VBD", "MD"));
  }
}
