package dev.reword.learning.rules;

import dev.reword.core.english.Form;
import dev.reword.core.english.Inflector;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.english.WordClass;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.learning.edits.DiffToken;
import dev.reword.learning.edits.EditHistory;
import dev.reword.learning.edits.OldSentence;
import dev.reword.learning.edits.WordChange;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proposes a rule for each change, each few changes in a row, and the base forms of their words.
 */
final class DraftProposals {
  /** So many unchanged words may stand between the changes of one phrase: "make use of". */
  private static final int LONGEST_GAP = 2;

  /** A draft, how often it was seen, and in how many forms. */
  static final class Proposal {
    RuleDraft draft;
    int support;
    final Set<String> forms = new HashSet<>();

    Proposal(RuleDraft draft) {
      this.draft = draft;
    }
  }

  private final Map<String, Proposal> proposals = new LinkedHashMap<>();

  private DraftProposals() {}

  /** In the order in which they are first met. */
  static List<Proposal> from(List<OldSentence> changed) {
    DraftProposals all = new DraftProposals();
    changed.forEach(all::addFor);
    return List.copyOf(all.proposals.values());
  }

  private void addFor(OldSentence sentence) {
    List<DiffToken> tokens = sentence.tokens();
    List<WordChange> changes = sentence.changes();
    for (int first = 0; first < changes.size(); first++) {
      WordChange change = changes.get(first);
      if (change.isInsertion()) {
        addWithNeighbours(sentence, tokens, change);
      }
      for (int last = first; last < changes.size() && fits(changes, first, last); last++) {
        Span old = spanOf(tokens, change.from(), changes.get(last).to());
        add(sentence, old, newTextOf(sentence, tokens, changes.subList(first, last + 1)));
      }
    }
  }

  private static boolean fits(List<WordChange> changes, int first, int last) {
    return changes.get(last).to() - changes.get(first).from() <= EditHistory.LONGEST_CHANGE
        && (last == first || changes.get(last).from() - changes.get(last - 1).to() <= LONGEST_GAP);
  }

  private void addWithNeighbours(
      OldSentence sentence, List<DiffToken> tokens, WordChange insertion) {
    int at = insertion.from();
    String space = DiffToken.isWord(insertion.written()) ? " " : "";
    if (at > 0) {
      Span before = spanOf(tokens, at - 1, at);
      add(sentence, before, before.of(sentence.text()) + space + insertion.written());
    }
    Span after = spanOf(tokens, at, Math.min(at + 1, tokens.size()));
    add(sentence, after, insertion.written() + " " + after.of(sentence.text()));
  }

  private static String newTextOf(
      OldSentence sentence, List<DiffToken> tokens, List<WordChange> changes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < changes.size(); i++) {
      if (i > 0) {
        text.append(' ')
            .append(
                spanOf(tokens, changes.get(i - 1).to(), changes.get(i).from()).of(sentence.text()));
      }
      text.append(' ').append(changes.get(i).written());
    }
    return Text.trim(Text.singleSpaced(text.toString())).replace(" ,", ",").replace(" .", ".");
  }

  private void add(OldSentence sentence, Span span, String written) {
    // The commas around a dropped word go with it, which is the engine's work.
    IntPredicate ofCommas = c -> written.isEmpty() && (c == ',' || c == ' ');
    int start = Text.skip(sentence.text(), span.start(), span.end(), ofCommas);
    Span old = new Span(start, Text.skipBack(sentence.text(), span.end(), start, ofCommas));
    String phrase = old.of(sentence.text());
    if (phrase.isEmpty() || (phrase + written).indexOf(Characters.OBJECT) >= 0) {
      return;
    }
    boolean opensSentence = !Text.any(sentence.text().substring(0, start), Characters::isLetter);
    boolean sharesCapital =
        Capitals.isCapitalised(phrase) && (written.isEmpty() || Capitals.isCapitalised(written));
    RuleDraft literal =
        opensSentence && sharesCapital && !Capitals.isFixed(Text.split(written + " ", ' ').get(0))
            ? RuleDraft.of(uncapitalised(phrase), uncapitalised(written), null)
            : RuleDraft.of(phrase, written, null);
    note(literal, Text.lower(phrase));
    baseFormsOf(sentence, old, written).forEach(draft -> note(draft, Text.lower(phrase)));
  }

  /** A spelling in lower case shows best which capitals are the new words' own. */
  private void note(RuleDraft draft, String form) {
    String key = Text.lower(draft.phrase() + "\n" + draft.replacement()) + "\n" + draft.inflect();
    Proposal proposal = proposals.computeIfAbsent(key, absent -> new Proposal(draft));
    proposal.support++;
    proposal.forms.add(form);
    if (Text.any(proposal.draft.phrase(), Characters::isCapital)
        && !Text.any(draft.phrase(), Characters::isCapital)) {
      proposal.draft = draft;
    }
  }

  /**
   * Those under which the old and the new words are the same form. The trial tells which is right.
   */
  private static Set<RuleDraft> baseFormsOf(OldSentence sentence, Span old, String written) {
    String phrase = Text.lower(old.of(sentence.text()));
    Set<RuleDraft> drafts = new LinkedHashSet<>();
    if (written.isEmpty()
        || phrase.equalsIgnoreCase(written)
        || !Text.all(phrase + written, DraftProposals::isInPhrase)) {
      return drafts;
    }
    String replacement =
        Capitals.isFixed(written) && !Capitals.isAllCapitals(old.of(sentence.text()))
            ? written
            : Text.lower(written);
    for (Form form : Form.values()) {
      String oldBase = baseOf(phrase, form);
      String newBase = baseOf(replacement, form);
      if (oldBase != null
          && newBase != null
          && !oldBase.equals(newBase)
          && isKnown(oldBase, form.wordClass())) {
        drafts.add(RuleDraft.of(oldBase, newBase, form.wordClass()));
      }
    }
    return drafts;
  }

  /** Null unless the phrase is that form of anything. */
  private static @Nullable String baseOf(String phrase, Form form) {
    String bare = phrase;
    if (form == Form.JJR || form == Form.JJS) {
      bare = phrase.replaceFirst(form == Form.JJR ? "^more " : "^most ", "");
    }
    Span head = Inflector.head(bare, form.wordClass());
    String lemma =
        EnglishTables.lemmatizer().lemma(head.of(bare), bare.equals(phrase) ? form.name() : "JJ");
    String base =
        bare.substring(0, head.start())
            + Inflector.withCapitalsOf(head.of(bare) + " ", lemma)
            + bare.substring(head.end());
    return EnglishTables.inflector().spellings(base, form).contains(phrase) ? base : null;
  }

  /** A word that no dictionary has may be a noun or a verb of the trade. */
  private static boolean isKnown(String base, WordClass wordClass) {
    Lemmatizer lemmatizer = EnglishTables.lemmatizer();
    String head = Inflector.head(base, wordClass).of(base);
    return lemmatizer.knows(head, wordClass)
        || (wordClass != WordClass.ADJECTIVE
            && Stream.of(WordClass.values()).noneMatch(other -> lemmatizer.knows(head, other)));
  }

  private static boolean isInPhrase(int c) {
    return Characters.isLetter(c) || c == ' ' || c == '-';
  }

  private static String uncapitalised(String text) {
    return text.isEmpty() ? text : Text.lower(text.substring(0, 1)) + text.substring(1);
  }

  private static Span spanOf(List<DiffToken> tokens, int from, int to) {
    return from >= to
        ? new Span(0, 0)
        : new Span(tokens.get(from).start(), tokens.get(to - 1).end());
  }
}
