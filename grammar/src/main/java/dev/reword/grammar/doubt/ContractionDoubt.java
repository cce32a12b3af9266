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
          || span.word(span.end()).equals("know");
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
    boolean question = span.word(span.sentence().size() - 1).equals("?");
    boolean beforeVerb = span.tag(span.pastAdverbs(span.end())).startsWith("VB");
    return (question && !beforeVerb && opensClause(span, span.first()))
        || (span.word(span.end()).equals("only") && span.tag(span.first()).equals("MD"));
  }

  private static boolean opensClause(TaggedSpan span, int index) {
    return index == 0
        || List.of(",", ":", "``", "CC", "RB", "UH", "WRB", "-LRB-").contains(span.tag(index - 1));
  }

  private boolean endsClause(TaggedSpan span, int verb) {
    int next = verb + 1;
    if (span.word(next).equals("not")) {
      return false;
    }
    boolean onlyAdverb =
        List.of("too", "now", "anyway", "already", "indeed", "though", "today", "also")
            .contains(span.word(next));
    String tag = span.tag(onlyAdverb ? next + 1 : next);
    boolean lastPronoun = span.word(next).equals("it") && span.tag(next + 1).equals(".");
    return lastPronoun
        || List.of("", ".", ",", ":", "CC", "-RRB-", "''", "VBZ", "MD").contains(tag)
        || usage.words.has("subject pronouns", span.word(next))
            && !span.tag(verb - 1).startsWith("W");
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
            && !span.tag(i).equals(",");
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
    boolean participle =
        List.of("VBN", "VBD").contains(span.tag(next)) || span.word(next - 1).equals("better");
    return span.word(verb).startsWith("ha") && !participle && !span.tag(verb - 1).equals("MD")
        ? true
        : span.word(verb).equals("have") && span.tag(verb - 1).equals("MD") && !participle;
  }

  /** Whether the word before the verb ends a longer subject, and is not the subject itself. */
  private boolean crossesPhrase(TaggedSpan span, int subject) {
    if (usage.words.has("subject pronouns", span.word(subject))
        && !span.word(subject).equals("i")) {
      return false;
    }
    int before = subject - 1;
    String tag = span.tag(before);
    if (tag.equals("IN") || tag.equals("TO") || tag.equals("RP")) {
      return !usage.words.has("clause openers", span.word(before))
          && !usage.words.has("question words", span.word(before))
          && !(span.word(before).equals("for") && opensClause(span, before) && before > 0);
    }
    if (tag.equals("CC")) {
      return !span.word(subject).equals("it")
          && span.tag(subject).equals("PRP")
          && (NounPhrases.isNoun(span.tag(before - 1)) || span.tag(before - 1).equals("PRP"))
          && !span.word(subject + 1).equals("am");
    }
    if (tag.startsWith("VB")
        && !span.word(subject).equals("i")
        && !usage.words.has("be", span.word(before))) {
      String lemma = EnglishTables.lemmatizer().lemma(span.word(before), tag);
      return !usage.complements.of(lemma, WordClass.VERB).contains("that")
          || tag.equals("VBG") && before == 0;
    }
    return false;
  }
}
