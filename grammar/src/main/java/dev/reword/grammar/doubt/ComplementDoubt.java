package dev.reword.grammar.doubt;

import dev.reword.core.doubt.DoubtCheck;
import dev.reword.core.doubt.MatchInSentence;
import dev.reword.core.english.Complements;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.NounPhrases;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.VerbComplement;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.Doubt;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.grammar.model.WordNet;
import java.util.Set;

/**
 * The new word does not take what follows the old one: "lets you to set", "awaited for the bus".
 */
record ComplementDoubt(EnglishUsage usage) implements DoubtCheck {
  /** The patterns of which WordNet speaks. Of a verb's prepositions it says too little. */
  private static final Set<String> FRAMES =
      Text.wordSet("none obj two adj obj-adj inf obj-inf bare obj-bare ing that");

  private static final Set<String> OF_PHRASAL_VERB = Text.wordSet("none obj");
  private static final Set<String> OF_VERB_WITH_PREPOSITION = Text.wordSet("obj ing wh obj-as");
  private static final Set<String> PREPOSITIONS =
      Text.wordSet("about at for from in into of on to with after upon across through over");

  @Override
  public Doubt doubt() {
    return Doubt.CONSTRUCTION;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    InflectedUse use = match.inflectedUse();
    if (use == null || use.newBase().isEmpty() || use.newBase().equalsIgnoreCase(use.oldBase())) {
      return false;
    }
    return use.form().wordClass() == WordClass.VERB
        ? verbMisfits(use, match)
        : otherMisfits(use, match.tagged());
  }

  private boolean verbMisfits(InflectedUse use, MatchInSentence match) {
    if (isRepairBlocked(match)) {
      return true;
    }
    TaggedSpan verb = match.tagged();
    VerbComplement complement = VerbComplement.of(verb, usage);
    Set<String> old = patternsOf(use.oldBase());
    Set<String> taken = patternsOf(use.newBase());
    String name = use.split() ? "" : complement.name();
    if (name.startsWith("+")) {
      // A particle goes with another verb only in its literal sense.
      return !taken.contains(name)
          && (verb.hasTag(complement.at(), "RP")
              || old.contains(name)
              || WordNet.isPhrasalVerb(use.oldBase(), name.substring(1)));
    }
    if (isPrepositionalVerb(use, verb, taken) || lacksPersonAsObject(use, verb)) {
      return true;
    }
    if (use.newBase().contains(" ")
        && VerbComplement.describesNoun(verb)
        && !use.oldBase().contains(" ")) {
      return true;
    }
    if (taken.isEmpty() || match.isMendedAt(verb.token(complement.at()).start())) {
      return false;
    }
    if (!use.split()
        && complement.laterNames(verb).stream()
            .anyMatch(later -> old.contains(later) && !taken.contains(later))) {
      return true;
    }
    if (old.contains(name) && (FRAMES.contains(name) || isListed(use.newBase()))) {
      return !taken.contains(name);
    }
    if (complement.hasObject()) {
      return !taken.contains(Complements.OBJECT)
          && (old.isEmpty() || old.contains(Complements.OBJECT));
    }
    return misfitsWithoutObject(verb, name, old, taken);
  }

  private static boolean misfitsWithoutObject(
      TaggedSpan verb, String name, Set<String> old, Set<String> taken) {
    // Where a verb that needs an object has none, that stands earlier: "the map that we need".
    boolean mayHaveGap =
        old.contains(Complements.OBJECT) && !old.contains(Complements.NONE) && !old.contains(name);
    if (mayHaveGap
        && !taken.contains(name)
        && !taken.contains(Complements.NONE)
        && !ObjectGap.isPossible(verb)) {
      return true;
    }
    return !taken.contains(mayHaveGap ? Complements.OBJECT : Complements.NONE)
        && !taken.contains(name)
        && !old.isEmpty();
  }

  /** The old verb and the preposition right after it have a sense of their own: "get at". */
  private static boolean isPrepositionalVerb(InflectedUse use, TaggedSpan verb, Set<String> taken) {
    String next = verb.word(verb.end());
    return verb.hasTag(verb.end(), "IN")
        && !verb.hasTag(verb.first(), "VBN")
        && !taken.isEmpty()
        && !taken.contains(next)
        && WordNet.isPhrasalVerb(use.oldBase(), next)
        && !WordNet.isPhrasalVerb(use.newBase(), next);
  }

  /** One can stop a person, and cease only a thing. */
  private static boolean lacksPersonAsObject(InflectedUse use, TaggedSpan verb) {
    if (!verb.hasTag(verb.end(), "PRP") || !verb.isWord(verb.end(), "me", "him", "her", "us")) {
      return false;
    }
    Set<String> taken = WordNet.patternsOf(use.newBase());
    return !taken.isEmpty()
        && !taken.contains("person")
        && WordNet.patternsOf(use.oldBase()).contains("person");
  }

  /** A particle or a "to" that another rule has matched cannot be moved or removed. */
  private static boolean isRepairBlocked(MatchInSentence match) {
    for (TextEdit edit : match.match().chosen().wording().related()) {
      Match other = match.neighbour(1);
      for (int distance = 2; other != null && other.start() < edit.end(); distance++) {
        if (other.end() > edit.start()) {
          return true;
        }
        other = match.neighbour(distance);
      }
    }
    return false;
  }

  private boolean isListed(String verb) {
    return verb.contains(" ") || !usage.complements.of(verb, WordClass.VERB).isEmpty();
  }

  private Set<String> patternsOf(String verb) {
    Set<String> listed = usage.complements.of(verb, WordClass.VERB);
    if (!listed.isEmpty()) {
      return listed;
    }
    if (usage.phrasalVerbs.particleOf(verb) != null) {
      return OF_PHRASAL_VERB;
    }
    boolean endsInPreposition =
        verb.contains(" ")
            && PREPOSITIONS.contains(Text.lower(verb.substring(verb.lastIndexOf(' ') + 1)));
    return endsInPreposition ? OF_VERB_WITH_PREPOSITION : WordNet.patternsOf(verb);
  }

  private boolean otherMisfits(InflectedUse use, TaggedSpan word) {
    WordClass wordClass = use.form().wordClass();
    Set<String> old = usage.complements.of(use.oldBase(), wordClass);
    Set<String> taken = usage.complements.of(use.newBase(), wordClass);
    String next = word.word(word.end());
    String pattern =
        next.equals("to") && word.hasTag(word.pastAdverbs(word.end() + 1), "VB") ? "inf" : next;
    boolean beforeNoun = NounPhrases.end(word, word.first()) > word.end();
    if (wordClass == WordClass.ADJECTIVE
        && taken.contains(beforeNoun ? "alone" : "before")
        && !old.contains(beforeNoun ? "alone" : "before")) {
      return beforeNoun || usage.words.has("be", word.word(word.beforeAdverbs(word.first() - 1)));
    }
    if (beforeNoun
        && old.contains("than")
        && !taken.contains("than")
        && word.isWord(NounPhrases.end(word, word.first()), "than")) {
      return true;
    }
    if (wordClass == WordClass.NOUN
        && old.contains("clause")
        && !taken.contains("clause")
        && !taken.isEmpty()
        && ObjectGap.startsWholeClause(word, word.end())) {
      return true;
    }
    // Any noun can take "of", and the "that" of a relative clause.
    boolean free =
        pattern.equals("alone")
            || pattern.equals("before")
            || (wordClass == WordClass.NOUN
                && (pattern.equals("of") || word.hasTag(word.end(), "WDT")));
    return !free && !taken.isEmpty() && old.contains(pattern) && !taken.contains(pattern);
  }
}
