package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.core.english.Form;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.lexicon.PartOfSpeech;
import dev.reword.generator.lexicon.PatternSlot;
import dev.reword.generator.lexicon.PhraseKind;
import dev.reword.generator.settings.SentenceType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills the slots of one use of a pattern. */
final class PatternFiller {
  private final PhraseBuilder phrases;
  private final SentenceAttempt attempt;
  private final PhraseNode phrase;
  private final PhraseRequirement needed;
  private final int end;
  private final List<PatternSlot> slots;
  private final @Nullable Constituent[] filled;

  /** The DET slots that wait for their noun. */
  private final List<Integer> determiners = new ArrayList<>(0);

  /** The latest subject; before the first, the one that is to come. */
  private PersonAndNumber subject;

  private boolean hasSubject;
  private boolean wantsSubject;
  private boolean afterSubject;

  PatternFiller(
      PhraseBuilder phrases,
      PhraseNode phrase,
      ParsedLexicon.Pattern pattern,
      PhraseRequirement needed) {
    this.phrases = phrases;
    this.attempt = phrases.attempt;
    this.phrase = phrase;
    this.needed = needed;
    this.end = attempt.words + needed.words();
    this.slots = new ArrayList<>(pattern.slots());
    slots.removeIf(slot -> slot.optional() && attempt.chance(0.5));
    this.filled = new Constituent[slots.size()];
    this.hasSubject = phrase.kind == PhraseKind.VP;
    this.subject = hasSubject ? needed.agreement() : new PersonAndNumber();
    this.wantsSubject = !phrase.kind.isPhrase() || phrase.kind == PhraseKind.NP;
    this.afterSubject = needed.role() == PhraseRequirement.Role.PREDICATE;
    if (phrase.kind == PhraseKind.SENTENCE) {
      attempt.isOneClause = slots.stream().noneMatch(slot -> isNested(slot, PhraseKind.CLAUSE));
    }
    attempt.fire(correlation -> pattern.id().equals(correlation.pattern()));
  }

  void fill() {
    for (int i = 0; i < slots.size(); i++) {
      PatternSlot slot = slots.get(i);
      boolean becomesSubject = wantsSubject && isNominal(slot);
      filled[i] = isNominal(slot) ? nominal(i, becomesSubject) : other(i);
      boolean isAdverb = isDrawn(slot, PartOfSpeech.ADV) || isNested(slot, PhraseKind.ADVP);
      if (filled[i] != null) {
        afterSubject = becomesSubject || (afterSubject && isAdverb);
      }
      boolean divides =
          isDrawn(slot, PartOfSpeech.CONJ)
              || (filled[i] instanceof WordNode piece && piece.term.pos == PartOfSpeech.PUNCT);
      wantsSubject |= divides && !phrase.kind.isPhrase();
    }
    for (Constituent part : filled) {
      phrase.add(part);
    }
    if (phrase.kind == PhraseKind.NP) {
      needed.agreement().copy(subject);
    }
  }

  private @Nullable Constituent nominal(int index, boolean becomesSubject) {
    PersonAndNumber own = becomesSubject && !hasSubject ? subject : new PersonAndNumber();
    PhraseRequirement.Role role =
        becomesSubject ? roleOfSubject(index) : PhraseRequirement.Role.ANY;
    PhraseRequirement wanted = new PhraseRequirement(allowance(index), own, role);
    Constituent part =
        slots.get(index) instanceof PatternSlot.Drawn noun
            ? noun(noun, wanted)
            : nested((PatternSlot.Nested) slots.get(index), wanted);
    if (becomesSubject && part != null) {
      subject = own;
      hasSubject = true;
      wantsSubject = false;
    }
    return part;
  }

  /**
   * The head of a noun phrase is a subject if that phrase is. With words before it, it is no
   * pronoun.
   */
  private PhraseRequirement.Role roleOfSubject(int index) {
    if (phrase.kind != PhraseKind.NP) {
      return PhraseRequirement.Role.SUBJECT;
    }
    return needed.isSubject() && index > 0 ? PhraseRequirement.Role.ANTECEDENT : needed.role();
  }

  private @Nullable WordNode noun(PatternSlot.Drawn slot, PhraseRequirement wanted) {
    WordNode noun = word(slot, WordRequirement.ofNoun(slot.form(), wanted.isSubject()));
    if (noun != null) {
      phrases.words.inflect(noun, slot.form(), wanted.agreement());
    }
    for (int index :
        noun == null || wanted.agreement().person != 3 ? List.<Integer>of() : determiners) {
      filled[index] =
          word(
              (PatternSlot.Drawn) slots.get(index),
              WordRequirement.ofDeterminer(requireNonNull(noun).term, wanted.agreement().plural));
    }
    determiners.clear();
    return noun;
  }

  private @Nullable Constituent other(int index) {
    PatternSlot slot = slots.get(index);
    if (slot instanceof PatternSlot.Nested nested) {
      PhraseRequirement.Role role =
          afterSubject ? PhraseRequirement.Role.PREDICATE : PhraseRequirement.Role.ANY;
      return nested(
          nested,
          nested.kind() == PhraseKind.VP
              ? new PhraseRequirement(allowance(index), subjectOfVerb(), role)
              : PhraseRequirement.of(allowance(index)));
    }
    if (slot instanceof PatternSlot.Auxiliary auxiliary) {
      return attempt.write(auxiliary.verb()).agreeing(subject, attempt.past);
    }
    if (slot instanceof PatternSlot.Literal literal) {
      return attempt.write(literal.text());
    }
    if (!(slot instanceof PatternSlot.Drawn drawn)) {
      return attempt.write(
          attempt.type == SentenceType.QUESTION ? BuiltInRules.QUESTION_MARK : BuiltInRules.PERIOD);
    }
    if (drawn.pos() == PartOfSpeech.DET
        && slots.subList(index, slots.size()).stream()
            .anyMatch(later -> isDrawn(later, PartOfSpeech.NOUN))) {
      determiners.add(index);
      return null;
    }
    return drawn.pos() == PartOfSpeech.VERB ? verb(drawn, index) : word(drawn, WordRequirement.ANY);
  }

  private @Nullable WordNode verb(PatternSlot.Drawn slot, int index) {
    boolean participle =
        slot.form() == PatternSlot.Inflection.ING || slot.form() == PatternSlot.Inflection.EN;
    WordNode verb =
        word(
            slot,
            participle
                ? WordRequirement.ANY
                : hasObject(index) ? WordRequirement.WITH_OBJECT : WordRequirement.WITHOUT_OBJECT);
    if (verb == null) {
      return null;
    }
    switch (slot.form()) {
      case BASE, S -> {
        verb.form = verb.term.form(slot.form() == PatternSlot.Inflection.S ? Form.VBZ : Form.VB);
        verb.disagrees =
            afterSubject
                && attempt.type != SentenceType.QUESTION
                && !verb.form.equals(subject.finite(verb.term, false));
      }
      case ING -> verb.form = verb.term.form(Form.VBG);
      case EN -> verb.form = verb.term.form(Form.VBN);
      default ->
          verb.agreeing(
              subjectOfVerb(),
              slot.form() == PatternSlot.Inflection.NONE
                  ? attempt.past
                  : slot.form() == PatternSlot.Inflection.PAST);
    }
    return verb;
  }

  private PersonAndNumber subjectOfVerb() {
    return hasSubject ? subject : new PersonAndNumber();
  }

  private boolean hasObject(int verb) {
    int next = verb + 1;
    while (next < slots.size()
        && (isDrawn(slots.get(next), PartOfSpeech.DET)
            || isDrawn(slots.get(next), PartOfSpeech.ADJ)
            || isNested(slots.get(next), PhraseKind.ADJP))) {
      next++;
    }
    return next < slots.size() && isNominal(slots.get(next));
  }

  private @Nullable WordNode word(PatternSlot.Drawn slot, WordRequirement requirement) {
    return slot.optional()
        ? phrases.words.optional(slot.pos(), requirement, slot.set())
        : phrases.words.required(slot.pos(), requirement, slot.set());
  }

  private @Nullable PhraseNode nested(PatternSlot.Nested slot, PhraseRequirement wanted) {
    return slot.optional()
        ? phrases.optional(slot.kind(), slot.pattern(), wanted)
        : phrases.required(slot.kind(), slot.pattern(), wanted);
  }

  /** The words for the phrase in a slot: an even share of what the single words leave. */
  private int allowance(int index) {
    int room = end - attempt.words;
    int sharers = 0;
    for (PatternSlot slot : slots.subList(index, slots.size())) {
      if (slot instanceof PatternSlot.Nested) {
        sharers++;
      } else if (!(slot instanceof PatternSlot.Stop)) {
        room -= slot instanceof PatternSlot.Literal literal ? literal.text().words : 1;
      }
    }
    return room / Math.max(1, sharers);
  }

  private static boolean isNominal(PatternSlot slot) {
    return isDrawn(slot, PartOfSpeech.NOUN) || isNested(slot, PhraseKind.NP);
  }

  private static boolean isDrawn(PatternSlot slot, PartOfSpeech pos) {
    return slot instanceof PatternSlot.Drawn drawn && drawn.pos() == pos;
  }

  private static boolean isNested(PatternSlot slot, PhraseKind kind) {
    return slot instanceof PatternSlot.Nested nested && nested.kind() == kind;
  }
}
