package dev.reword.generator.draw;

import static java.util.Objects.requireNonNull;

import dev.reword.core.english.Form;
import dev.reword.generator.lexicon.Kind;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.lexicon.Pos;
import dev.reword.generator.lexicon.Slot;
import dev.reword.generator.settings.SentenceType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills the slots of one use of a pattern. */
final class PatternFiller {
  private final Phrases phrases;
  private final Draft draft;
  private final Phrase phrase;
  private final Need need;
  private final int end;
  private final List<Slot> slots;
  private final @Nullable Part[] filled;

  /** The DET slots that wait for their noun. */
  private final List<Integer> determiners = new ArrayList<>(0);

  /** The latest subject; before the first, the one that is to come. */
  private Agreement subject;

  private boolean hasSubject;
  private boolean wantsSubject;
  private boolean afterSubject;

  PatternFiller(Phrases phrases, Phrase phrase, Lexicon.Pattern pattern, Need need) {
    this.phrases = phrases;
    this.draft = phrases.draft;
    this.phrase = phrase;
    this.need = need;
    this.end = draft.words + need.words();
    this.slots = new ArrayList<>(pattern.slots());
    slots.removeIf(slot -> slot.optional() && draft.chance(0.5));
    this.filled = new Part[slots.size()];
    this.hasSubject = phrase.kind == Kind.VP;
    this.subject = hasSubject ? need.agreement() : new Agreement();
    this.wantsSubject = !phrase.kind.isPhrase() || phrase.kind == Kind.NP;
    this.afterSubject = need.role() == Need.Role.PREDICATE;
    if (phrase.kind == Kind.SENTENCE) {
      draft.isOneClause = slots.stream().noneMatch(slot -> isNested(slot, Kind.CLAUSE));
    }
    draft.fire(correlation -> pattern.id().equals(correlation.pattern()));
  }

  void fill() {
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      boolean becomesSubject = wantsSubject && isNominal(slot);
      filled[i] = isNominal(slot) ? nominal(i, becomesSubject) : other(i);
      boolean isAdverb = isDrawn(slot, Pos.ADV) || isNested(slot, Kind.ADVP);
      if (filled[i] != null) {
        afterSubject = becomesSubject || (afterSubject && isAdverb);
      }
      boolean divides =
          isDrawn(slot, Pos.CONJ)
              || (filled[i] instanceof Piece piece && piece.term.pos == Pos.PUNCT);
      wantsSubject |= divides && !phrase.kind.isPhrase();
    }
    for (Part part : filled) {
      phrase.add(part);
    }
    if (phrase.kind == Kind.NP) {
      need.agreement().copy(subject);
    }
  }

  private @Nullable Part nominal(int index, boolean becomesSubject) {
    Agreement own = becomesSubject && !hasSubject ? subject : new Agreement();
    Need.Role role = becomesSubject ? roleOfSubject(index) : Need.Role.ANY;
    Need wanted = new Need(allowance(index), own, role);
    Part part =
        slots.get(index) instanceof Slot.Drawn noun
            ? noun(noun, wanted)
            : nested((Slot.Nested) slots.get(index), wanted);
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
  private Need.Role roleOfSubject(int index) {
    if (phrase.kind != Kind.NP) {
      return Need.Role.SUBJECT;
    }
    return need.isSubject() && index > 0 ? Need.Role.ANTECEDENT : need.role();
  }

  private @Nullable Piece noun(Slot.Drawn slot, Need wanted) {
    Piece noun = word(slot, Fit.ofNoun(slot.form(), wanted.isSubject()));
    if (noun != null) {
      phrases.words.inflect(noun, slot.form(), wanted.agreement());
    }
    for (int index :
        noun == null || wanted.agreement().person != 3 ? List.<Integer>of() : determiners) {
      filled[index] =
          word(
              (Slot.Drawn) slots.get(index),
              Fit.ofDeterminer(requireNonNull(noun).term, wanted.agreement().plural));
    }
    determiners.clear();
    return noun;
  }

  private @Nullable Part other(int index) {
    Slot slot = slots.get(index);
    if (slot instanceof Slot.Nested nested) {
      Need.Role role = afterSubject ? Need.Role.PREDICATE : Need.Role.ANY;
      return nested(
          nested,
          nested.kind() == Kind.VP
              ? new Need(allowance(index), subjectOfVerb(), role)
              : Need.of(allowance(index)));
    }
    if (slot instanceof Slot.Auxiliary auxiliary) {
      return draft.write(auxiliary.verb()).agreeing(subject, draft.past);
    }
    if (slot instanceof Slot.Literal literal) {
      return draft.write(literal.text());
    }
    if (!(slot instanceof Slot.Drawn drawn)) {
      return draft.write(
          draft.type == SentenceType.QUESTION ? BuiltInRules.QUESTION_MARK : BuiltInRules.PERIOD);
    }
    if (drawn.pos() == Pos.DET
        && slots.subList(index, slots.size()).stream()
            .anyMatch(later -> isDrawn(later, Pos.NOUN))) {
      determiners.add(index);
      return null;
    }
    return drawn.pos() == Pos.VERB ? verb(drawn, index) : word(drawn, Fit.ANY);
  }

  private @Nullable Piece verb(Slot.Drawn slot, int index) {
    boolean participle = slot.form() == Slot.Inflection.ING || slot.form() == Slot.Inflection.EN;
    Piece verb =
        word(slot, participle ? Fit.ANY : hasObject(index) ? Fit.WITH_OBJECT : Fit.WITHOUT_OBJECT);
    if (verb == null) {
      return null;
    }
    switch (slot.form()) {
      case BASE, S -> {
        verb.form = verb.term.form(slot.form() == Slot.Inflection.S ? Form.VBZ : Form.VB);
        verb.disagrees =
            afterSubject
                && draft.type != SentenceType.QUESTION
                && !verb.form.equals(subject.finite(verb.term, false));
      }
      case ING -> verb.form = verb.term.form(Form.VBG);
      case EN -> verb.form = verb.term.form(Form.VBN);
      default ->
          verb.agreeing(
              subjectOfVerb(),
              slot.form() == Slot.Inflection.NONE
                  ? draft.past
                  : slot.form() == Slot.Inflection.PAST);
    }
    return verb;
  }

  private Agreement subjectOfVerb() {
    return hasSubject ? subject : new Agreement();
  }

  private boolean hasObject(int verb) {
    int next = verb + 1;
    while (next < slots.size()
        && (isDrawn(slots.get(next), Pos.DET)
            || isDrawn(slots.get(next), Pos.ADJ)
            || isNested(slots.get(next), Kind.ADJP))) {
      next++;
    }
    return next < slots.size() && isNominal(slots.get(next));
  }

  private @Nullable Piece word(Slot.Drawn slot, Fit fit) {
    return slot.optional()
        ? phrases.words.optional(slot.pos(), fit, slot.set())
        : phrases.words.required(slot.pos(), fit, slot.set());
  }

  private @Nullable Phrase nested(Slot.Nested slot, Need wanted) {
    return slot.optional()
        ? phrases.optional(slot.kind(), slot.pattern(), wanted)
        : phrases.required(slot.kind(), slot.pattern(), wanted);
  }

  /** The words for the phrase in a slot: an even share of what the single words leave. */
  private int allowance(int index) {
    int room = end - draft.words;
    int sharers = 0;
    for (Slot slot : slots.subList(index, slots.size())) {
      if (slot instanceof Slot.Nested) {
        sharers++;
      } else if (!(slot instanceof Slot.Stop)) {
        room -= slot instanceof Slot.Literal literal ? literal.text().words : 1;
      }
    }
    return room / Math.max(1, sharers);
  }

  private static boolean isNominal(Slot slot) {
    return isDrawn(slot, Pos.NOUN) || isNested(slot, Kind.NP);
  }

  private static boolean isDrawn(Slot slot, Pos pos) {
    return slot instanceof Slot.Drawn drawn && drawn.pos() == pos;
  }

  private static boolean isNested(Slot slot, Kind kind) {
    return slot instanceof Slot.Nested nested && nested.kind() == kind;
  }
}
