package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Doubt;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import java.util.List;
import java.util.Set;

/**
 * A contraction would stand where none can: "what it's.", "the reason for it's clear", "we've to
 * go".
 */
record ContractionDoubt(EnglishUsage usage) implements DoubtCheck {
  private static final Set<String> AUXILIARIES =
      Text.wordSet("is are am has have had will would shall");
  private static final List<String> ENDINGS = List.of("'s", "'re", "'m", "'ve", "'d", "'ll");

  private static final List<String> AFTER_CLAUSE =
      List.of("", ".", ",", ":", "CC", "-RRB-", "''", "VBZ", "MD");

  /** How many tokens before the subject a word may stand that has left a gap after the verb. */
  private static final int LONGEST_FRONTED = 4;

  @Override
  public Doubt doubt() {
    return Doubt.CONTRACTION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    String written = Text.lower(match.replacement()).replace('’', '\'');
    if (!written.contains("'") || Text.any(match.matched(), Characters::isApostrophe)) {
      return false;
    }
    if (written.endsWith("n't")) {
      return negationMisfits(match.tagged());
    }
    if (ENDINGS.stream()
        .noneMatch(ending -> written.endsWith(ending) || written.contains(ending + " "))) {
      return false;
    }
    TaggedSpan span = match.tagged();
    if (written.startsWith("let's")) {
      return !opensClause(span, span.first())
          || !span.tag(span.pastAdverbs(span.end())).startsWith("VB")
          || span.isWord(span.end(), "know");
    }
    for (int verb = span.first() + 1; verb < span.end(); verb++) {
      if (AUXILIARIES.contains(span.word(verb))) {
        return endsClause(span, verb)
            || precedesGap(span, verb)
            || isMainHave(span, verb)
            || crossesPhrase(span, verb - 1);
      }
    }
    return false;
  }

  /** "Is not he here?" is rare enough that the "not" more likely belongs to what follows. */
  private static boolean negationMisfits(TaggedSpan span) {
    boolean question = span.isWord(span.sentence().size() - 1, "?");
    boolean beforeVerb = span.tag(span.pastAdverbs(span.end())).startsWith("VB");
    return (question && !beforeVerb && opensClause(span, span.first()))
        || (span.isWord(span.end(), "only") && span.hasTag(span.first(), "MD"));
  }

  private static boolean opensClause(TaggedSpan span, int index) {
    return index == 0 || span.hasTag(index - 1, ",", ":", "``", "CC", "RB", "UH", "WRB", "-LRB-");
  }

  private boolean endsClause(TaggedSpan span, int verb) {
    int next = verb + 1;
    if (span.isWord(next, "not")) {
      return false;
    }
    boolean onlyAdverb =
        span.isWord(next, "too", "now", "anyway", "already", "indeed", "though", "today", "also");
    String tag = span.tag(onlyAdverb ? next + 1 : next);
    boolean lastPronoun = span.isWord(next, "it") && span.hasTag(next + 1, ".");
    boolean beforeSubject =
        usage.words.has("subject pronouns", span.word(next)) && !span.tag(verb - 1).startsWith("W");
    return lastPronoun || beforeSubject || AFTER_CLAUSE.contains(tag);
  }

  /** As in "what it is for", "as it is now" and "how big it is in the end". */
  private static boolean precedesGap(TaggedSpan span, int verb) {
    String next = span.tag(span.pastAdverbs(verb + 1));
    if (next.equals("VBG") || next.equals("VBN") || next.equals("VB")) {
      return false;
    }
    for (int i = verb - 2;
        i >= Math.max(0, verb - 2 - LONGEST_FRONTED)
            && !span.tag(i).startsWith("VB")
            && !span.hasTag(i, ",");
        i--) {
      String word = span.word(i);
      if (List.of("what", "whatever", "who", "whoever", "which", "how", "however", "than", "whose")
              .contains(word)
          || (i == verb - 2 && word.equals("way"))) {
        return true;
      }
      if (i == verb - 2
          && List.of("as", "where", "wherever", "here", "there", "so").contains(word)) {
        return NounPhrases.end(span, span.pastAdverbs(verb + 1)) == span.pastAdverbs(verb + 1)
            && !next.startsWith("JJ");
      }
    }
    return false;
  }

  private static boolean isMainHave(TaggedSpan span, int verb) {
    int next = span.pastAdverbs(verb + 1);
    boolean participle = span.hasTag(next, "VBN", "VBD") || span.isWord(next - 1, "better");
    return span.isWord(verb, "have", "has", "had") && !participle;
  }

  /** Whether the word before the verb ends a longer subject, and is not the subject itself. */
  private boolean crossesPhrase(TaggedSpan span, int subject) {
    if (usage.words.has("subject pronouns", span.word(subject)) && !span.isWord(subject, "i")) {
      return false;
    }
    int before = subject - 1;
    String tag = span.tag(before);
    if (tag.equals("IN") || tag.equals("TO") || tag.equals("RP")) {
      return !usage.words.has("clause openers", span.word(before))
          && !usage.words.has("question words", span.word(before))
          && !(span.isWord(before, "for") && opensClause(span, before) && before > 0);
    }
    if (tag.equals("CC")) {
      return !span.isWord(subject, "it")
          && span.hasTag(subject, "PRP")
          && (NounPhrases.isNoun(span.tag(before - 1)) || span.hasTag(before - 1, "PRP"))
          && !span.isWord(subject + 1, "am");
    }
    if (tag.startsWith("VB")
        && !span.isWord(subject, "i")
        && !usage.words.has("be", span.word(before))) {
      String lemma = EnglishTables.lemmatizer().lemma(span.word(before), tag);
      boolean opensSubject = tag.equals("VBG") && before == 0;
      return opensSubject || !usage.complements.of(lemma, WordClass.VERB).contains("that");
    }
    return false;
  }
}
