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

  static void give(TaggedTerm term) {
    if (term.is("RP")) {
      givePhrasal(term);
    }
    if (!isVerb(term) || !term.has(Tag.VERB)) {
      return;
    }
    String word = term.bare();
    TaggedTerm governed = governedBy(term);
    if (term.is("MD") || (mayHelp(term) && isVerb(governed))) {
      term.add(Tag.AUXILIARY);
      giveCompound(term, governed);
    } else {
      term.add(formOf(term));
    }
    term.addIf(BE.contains(word), Tag.COPULA);
    term.addIf(term.is("VB") && term.previous() == TaggedTerm.NOTHING, Tag.IMPERATIVE);
  }

  static boolean mayHelp(TaggedTerm verb) {
    String word = verb.bare();
    return verb.is("MD") || BE.contains(word) || HAVE.contains(word) || DO.contains(word);
  }

  static TaggedTerm pastAdverbs(TaggedTerm from) {
    TaggedTerm term = from;
    while (term.is("RB", "RBR", "RBS")) {
      term = term.joined();
    }
    return term;
  }

  private static Tag formOf(TaggedTerm verb) {
    return switch (verb.penn) {
      case "VBZ" -> Tag.PRESENT_TENSE;
      case "VBG" -> Tag.GERUND;
      case "VBD" -> Tag.PAST_TENSE;
      case "VBN" -> Tag.PARTICIPLE;
      default -> List.of("am", "are").contains(verb.bare()) ? Tag.PRESENT_TENSE : Tag.INFINITIVE;
    };
  }

  private static void giveCompound(TaggedTerm helper, TaggedTerm governed) {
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
  private static TaggedTerm governedBy(TaggedTerm helper) {
    TaggedTerm term = pastAdverbs(helper.joined());
    return SUBJECTS.contains(term.bare()) ? pastAdverbs(term.joined()) : term;
  }

  private static void givePhrasal(TaggedTerm particle) {
    TaggedTerm verb = particle.previous();
    while (verb != TaggedTerm.NOTHING && !isVerb(verb)) {
      verb = verb.previous();
    }
    particle.add(Tag.PHRASAL_VERB);
    verb.addIf(verb != TaggedTerm.NOTHING, Tag.PHRASAL_VERB);
  }

  private static void giveAll(Tag tag, TaggedTerm... terms) {
    for (TaggedTerm term : terms) {
      term.add(tag);
    }
  }

  private static boolean isVerb(TaggedTerm term) {
    return term.penn.startsWith("VB") || term.is("MD");
  }
}
