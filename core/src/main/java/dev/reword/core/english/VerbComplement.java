package dev.reword.core.english;

import java.util.ArrayList;
import java.util.List;

/**
 * What follows a verb in its sentence, by the names of {@link Complements}. In the passive, the
 * subject counts as the object.
 *
 * @param hasObject whether an object comes first
 * @param pattern the pattern of what follows the verb or its object; empty for nothing of note
 * @param at the index at which that starts
 */
public record VerbComplement(boolean hasObject, boolean passive, String pattern, int at) {
  /** How many tokens may lie between an auxiliary and its participle in a question. */
  private static final int LONGEST_SUBJECT = 4;

  private static final int LONGEST_OBJECT = 12;

  /** The complement of the verb that a span holds. */
  public static VerbComplement of(TaggedSpan verb, EnglishUsage usage) {
    int next = verb.end();
    if (verb.hasTag(verb.first(), "VBN") && !isPerfect(verb, verb.first(), usage)) {
      int at = pastManner(verb, next);
      return new VerbComplement(
          true, true, describesNoun(verb) ? "" : patternAt(verb, at, true, usage), at);
    }
    int objectEnd = NounPhrases.end(verb, next);
    boolean object =
        objectEnd > next
            && !usage.phrasalVerbs.isAdverbial(verb, objectEnd - 1)
            && !startsClause(verb, next, usage);
    if (describesNoun(verb)) {
      return new VerbComplement(false, false, "", next);
    }
    int at = pastManner(verb, object ? objectEnd : next);
    return new VerbComplement(object, false, patternAt(verb, at, object, usage), at);
  }

  /**
   * The name of the whole complement, such as {@code obj-inf}; empty if no more than an object
   * follows.
   */
  public String name() {
    boolean prefixed =
        hasObject && !pattern.isEmpty() && !pattern.equals("two") && !pattern.startsWith("+");
    return prefixed ? Complements.AFTER_OBJECT + pattern : pattern;
  }

  /**
   * The patterns that may follow an object which goes on with more phrases, as in "allows users of
   * the site to log in" and "stops them at the door from leaving".
   */
  public List<String> laterNames(TaggedSpan verb) {
    List<String> names = new ArrayList<>();
    if (hasObject
        && !passive
        && (verb.word(verb.end()).endsWith("self") || verb.word(verb.end()).endsWith("selves"))) {
      names.add("self");
    }
    for (int i = at; hasObject && i < at + LONGEST_OBJECT && isInObject(verb, i); i++) {
      if (verb.isWord(i, "to") && verb.hasTag(verb.pastAdverbs(i + 1), "VB")) {
        names.add("obj-inf");
      } else if (verb.isWord(i, "from") && verb.hasTag(i + 1, "VBG")) {
        names.add("obj-from");
      }
    }
    return names;
  }

  private static boolean isInObject(TaggedSpan sentence, int index) {
    String tag = sentence.tag(index);
    return !tag.isEmpty()
        && !tag.equals("VB")
        && !tag.equals(":")
        && !(isFinite(sentence, index)
            && !sentence.tag(index - 1).startsWith("W")
            && !sentence.hasTag(index - 1, "PRP"));
  }

  /**
   * Whether a form of "have" stands before the participle at an index, or before one joined to it.
   */
  public static boolean isPerfect(TaggedSpan sentence, int participle, EnglishUsage usage) {
    int before = sentence.beforeAdverbs(participle - 1);
    for (int i = before; i >= Math.max(0, before - LONGEST_SUBJECT); i--) {
      if (sentence.tag(i).startsWith("VB") || sentence.hasTag(i, "MD")) {
        boolean adjoins =
            i == before || sentence.hasTag(before, "PRP") || sentence.hasTag(before, "CC");
        return adjoins
            && (usage.words.has("have", sentence.word(i))
                || (sentence.hasTag(i, "VBN")
                    && sentence.hasTag(before, "CC")
                    && isPerfect(sentence, i, usage)));
      }
    }
    return false;
  }

  /** Whether a participle stands before a noun as an adjective does: "the modified file". */
  public static boolean describesNoun(TaggedSpan verb) {
    String tag = verb.tag(verb.first());
    String before = verb.tag(verb.beforeAdverbs(verb.first() - 1));
    boolean opensPhrase =
        List.of("DT", "PRP$", "POS", "JJ", "CD").contains(before)
            || (tag.equals("VBN") && before.equals("IN"));
    String after = verb.tag(verb.end());
    return (tag.equals("VBN") || tag.equals("VBG"))
        && opensPhrase
        && (NounPhrases.isNoun(after) || after.equals("JJ"));
  }

  private static String patternAt(
      TaggedSpan sentence, int at, boolean afterObject, EnglishUsage usage) {
    String word = sentence.word(at);
    String tag = sentence.tag(at);
    if (word.equals("to") && afterObject && sentence.isWord(at + 1, "be")) {
      return "be";
    }
    if (word.equals("to")) {
      return sentence.hasTag(sentence.pastAdverbs(at + 1), "VB")
              || (tag.equals("TO") && !startsObject(sentence, at + 1))
          ? "inf"
          : "to";
    }
    if (isParticle(sentence, at, usage)) {
      return "+" + word;
    }
    if (usage.words.has("question words", word)
        && !List.of("if", "when", "where", "which", "who").contains(word)) {
      return "wh";
    }
    if ((word.equals("that") && tag.equals("IN"))
        || (!afterObject && startsClause(sentence, at, usage))
        || opensQuotation(sentence, at)) {
      return "that";
    }
    if (afterObject
        && usage.words.has("subject pronouns", word)
        && sentence.hasTag(at - 1, "PRP")) {
      return "that";
    }
    if (afterObject && startsObject(sentence, at)) {
      int end = NounPhrases.end(sentence, at);
      return usage.phrasalVerbs.isAdverbial(sentence, end - 1)
              || isFinite(sentence, sentence.pastAdverbs(end))
          ? ""
          : "two";
    }
    return switch (tag) {
      case "VB", "VBP" -> "bare";
      case "VBG" -> "ing";
      case "JJ", "JJR", "VBN" -> startsObject(sentence, at) ? "" : "adj";
      case "IN" -> word;
      default -> "";
    };
  }

  private static boolean isParticle(TaggedSpan sentence, int at, EnglishUsage usage) {
    boolean adverb =
        sentence.hasTag(at, "RB")
            || (sentence.hasTag(at, "IN") && sentence.isWord(at, "up", "down", "out", "off"));
    return sentence.hasTag(at, "RP")
        || (adverb && usage.phrasalVerbs.mayBeParticle(sentence.word(at)));
  }

  /** A subject and its verb, with no "that" before them. */
  private static boolean startsClause(TaggedSpan sentence, int at, EnglishUsage usage) {
    if (usage.words.has("subject pronouns", sentence.word(at)) || sentence.hasTag(at, "EX")) {
      return true;
    }
    // In "Changing the file is easy", the later verb is that of the whole phrase.
    boolean finiteBefore =
        !sentence.hasTag(at - 1, "VBG")
            && !sentence.hasTag(at - 2, "TO")
            && !sentence.tag(at - 2).startsWith("W")
            && !sentence.isWord(at - 2, "that");
    int end = NounPhrases.end(sentence, at);
    return finiteBefore && end > at && isFinite(sentence, sentence.pastAdverbs(end));
  }

  private static boolean opensQuotation(TaggedSpan sentence, int at) {
    return sentence.hasTag(at, ",") && sentence.hasTag(at + 1, "``");
  }

  private static boolean startsObject(TaggedSpan sentence, int at) {
    return NounPhrases.end(sentence, at) > at;
  }

  private static boolean isFinite(TaggedSpan sentence, int at) {
    return sentence.hasTag(at, "VBZ", "VBP", "VBD", "MD");
  }

  /** Passes over adverbs that are no particles. */
  private static int pastManner(TaggedSpan sentence, int from) {
    int at = from;
    while (sentence.tag(at).startsWith("RB")
        && (sentence.word(at).endsWith("ly")
            || sentence.isWord(at, "not", "very", "so", "too", "more", "also"))) {
      at++;
    }
    return at;
  }
}
