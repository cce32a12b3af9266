package dev.reword.grammar.tags;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;

/** The forms of verbs, and the tags of verbs that belong together. */
final class VerbTags {
  private static final Set<String> BE = Text.wordSet("be am is are was were been being");
  private static final Set<String> HAVE = Text.wordSet("have has had having");
  private static final Set<String> DO = Text.wordSet("do does did");
  private static final Set<String> SUBJECTS = Text.wordSet("i you he she it we they");

  private VerbTags() {}

  static void give(Tagged term) {
    if (term.is("RP")) {
      givePhrasal(term);
    }
    if (!isVerb(term) || !term.has(Tag.VERB)) {
      return;
    }
    String word = term.bare();
    Tagged governed = governedBy(term);
    boolean helps = BE.contains(word) || HAVE.contains(word) || DO.contains(word);
    if (term.is("MD") || (helps && isVerb(governed))) {
      term.add(Tag.AUXILIARY);
      giveCompound(term, governed);
    } else {
      term.add(formOf(term));
    }
    term.addIf(BE.contains(word), Tag.COPULA);
    term.addIf(term.is("VB") && term.previous() == Tagged.NOTHING, Tag.IMPERATIVE);
  }

  static Tagged pastAdverbs(Tagged from) {
    Tagged term = from;
    while (term.is("RB", "RBR", "RBS")) {
      term = term.joined();
    }
    return term;
  }

  private static Tag formOf(Tagged verb) {
    return switch (verb.penn) {
      case "VBZ" -> Tag.PRESENT_TENSE;
      case "VBG" -> Tag.GERUND;
      case "VBD" -> Tag.PAST_TENSE;
      case "VBN" -> Tag.PARTICIPLE;
      default -> List.of("am", "are").contains(verb.bare()) ? Tag.PRESENT_TENSE : Tag.INFINITIVE;
    };
  }

  private static void giveCompound(Tagged helper, Tagged governed) {
    String word = helper.bare();
    if (word.equals("will") || word.equals("shall")) {
      if (governed.bare().equals("have") && governedBy(governed).is("VBN")) {
        giveAll(Tag.FUTURE_PERFECT, helper, governed, governedBy(governed));
      }
      if (governed.is("VB")) {
        giveAll(Tag.FUTURE_TENSE, helper, governed);
      }
    } else if (governed.is("VBN") && BE.contains(word)) {
      giveAll(Tag.PASSIVE, helper, governed);
    } else if (governed.is("VBN") && word.equals("had")) {
      giveAll(Tag.PLUPERFECT, helper, governed);
    } else if (governed.is("VBN")
        && List.of("have", "has").contains(word)
        && !helper.has(Tag.FUTURE_PERFECT)) {
      giveAll(Tag.PERFECT_TENSE, helper, governed);
    }
  }

  /** The next term, past adverbs, negatives and an inverted subject. */
  private static Tagged governedBy(Tagged helper) {
    Tagged term = pastAdverbs(helper.joined());
    return SUBJECTS.contains(term.bare()) ? pastAdverbs(term.joined()) : term;
  }

  private static void givePhrasal(Tagged particle) {
    Tagged verb = particle.previous();
    while (verb != Tagged.NOTHING && !isVerb(verb)) {
      verb = verb.previous();
    }
    particle.add(Tag.PHRASAL_VERB);
    verb.addIf(verb != Tagged.NOTHING, Tag.PHRASAL_VERB);
  }

  private static void giveAll(Tag tag, Tagged... terms) {
    for (Tagged term : terms) {
      term.add(tag);
    }
  }

  private static boolean isVerb(Tagged term) {
    return term.penn.startsWith("VB") || term.is("MD");
  }
}
