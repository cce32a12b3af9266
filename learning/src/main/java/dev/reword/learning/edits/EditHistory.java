package dev.reword.learning.edits;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.reword.core.english.Sentences;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All sentences of the old versions with their changes. A sentence that was rewritten or dropped is
 * left out, since it shows neither what the editor changes nor what they leave.
 */
public final class EditHistory {
  /** A longer change is a rewriting. */
  public static final int LONGEST_CHANGE = 6;

  /** A longer paragraph is aligned by its sentences first, which bounds the time of a diff. */
  private static final int LONGEST_PARAGRAPH = 8_000;

  private final List<OldSentence> sentences = new ArrayList<>();
  private final Map<String, List<OldSentence>> byWord = new HashMap<>();
  private int rewritten;

  public EditHistory(List<TextVersions> documents) {
    for (TextVersions document : documents) {
      add(document, !document.before().equals(document.after()), true);
    }
  }

  public List<OldSentence> changedSentences() {
    return sentences.stream().filter(sentence -> !sentence.changes().isEmpty()).toList();
  }

  /** How many sentences and paragraphs were rewritten or dropped. */
  public int rewrittenCount() {
    return rewritten;
  }

  /** The sentences that have a token, in any case. A rule can match in no others. */
  public List<OldSentence> sentencesWith(String key) {
    return byWord.getOrDefault(Text.lower(key), List.of());
  }

  /** How many tokens must be dropped and added to turn one list into the other. */
  public static int distance(List<String> old, List<String> other) {
    return DiffUtils.diff(old, other).getDeltas().stream()
        .mapToInt(delta -> delta.getSource().size() + delta.getTarget().size())
        .sum();
  }

  private void add(TextVersions versions, boolean wasSeen, boolean mayDivide) {
    int[] partners = ParagraphPairing.of(versions.before(), versions.after());
    for (int i = 0; i < partners.length; i++) {
      String old = versions.before().get(i);
      String edited =
          partners[i] == ParagraphPairing.NONE ? null : versions.after().get(partners[i]);
      if (old.equals(edited)) {
        sentencesOf(old).forEach(sentence -> addSentence(sentence, List.of(), wasSeen));
      } else if (edited != null && Math.max(old.length(), edited.length()) <= LONGEST_PARAGRAPH) {
        addChanged(old, edited);
      } else if (edited != null && mayDivide) {
        add(new TextVersions(sentencesOf(old), sentencesOf(edited)), true, false);
      } else {
        rewritten++;
      }
    }
  }

  private void addChanged(String old, String edited) {
    List<DiffToken> tokens = DiffToken.allIn(old);
    List<WordChange> changes = changesBetween(tokens, edited);
    for (Span sentence : Sentences.in(old, new Span(0, old.length()))) {
      int from = BinarySearch.firstAtLeast(tokens, DiffToken::start, sentence.start());
      int to = BinarySearch.firstAtLeast(tokens, DiffToken::start, sentence.end());
      List<WordChange> own =
          changes.stream()
              .filter(
                  change ->
                      change.isInsertion()
                          ? from <= change.from() && change.from() < to
                          : change.from() < to && from < change.to())
              .filter(change -> !addsSentence(change))
              .map(change -> change.shifted(-from))
              .toList();
      if (isRewriting(own, to - from)) {
        rewritten++;
      } else {
        addSentence(Text.trim(sentence.of(old)), own, true);
      }
    }
  }

  private static boolean addsSentence(WordChange change) {
    return change.isInsertion()
        && change.keys().size() > 2
        && change.keys().stream().anyMatch(List.of(".", "!", "?")::contains);
  }

  private static boolean isRewriting(List<WordChange> changes, int tokens) {
    int changed = changes.stream().mapToInt(WordChange::size).sum();
    return (changed > LONGEST_CHANGE && changed * 2 > tokens)
        || changes.stream()
            .anyMatch(
                change ->
                    change.size() > LONGEST_CHANGE || change.from() < 0 || change.to() > tokens);
  }

  /** Where as many words come as go, each is a change of its own. */
  private static List<WordChange> changesBetween(List<DiffToken> old, String edited) {
    List<DiffToken> tokens = DiffToken.allIn(edited);
    List<WordChange> changes = new ArrayList<>();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(DiffToken.keysOf(old), DiffToken.keysOf(tokens)).getDeltas()) {
      int from = delta.getSource().getPosition();
      int size = delta.getSource().size();
      int first = delta.getTarget().getPosition();
      List<DiffToken> added = tokens.subList(first, first + delta.getTarget().size());
      if (added.size() == size && size <= LONGEST_CHANGE) {
        for (int i = 0; i < size; i++) {
          changes.add(changeOf(from + i, from + i + 1, added.subList(i, i + 1), edited));
        }
      } else {
        changes.add(changeOf(from, from + size, added, edited));
      }
    }
    return changes;
  }

  private static WordChange changeOf(int from, int to, List<DiffToken> added, String edited) {
    String written =
        added.isEmpty()
            ? ""
            : edited.substring(added.get(0).start(), added.get(added.size() - 1).end());
    return new WordChange(from, to, written, DiffToken.keysOf(added));
  }

  private void addSentence(String text, List<WordChange> changes, boolean wasSeen) {
    OldSentence sentence = new OldSentence(sentences.size(), text, changes, wasSeen);
    sentences.add(sentence);
    for (DiffToken token : sentence.tokens()) {
      String key = Text.lower(token.key());
      index(key, sentence);
      // A rule for "library" also matches in "library's" and "library-based".
      if (!Text.all(key, Characters::isLetterOrDigit)) {
        Text.stretches(key, Characters::isLetterOrDigit)
            .forEach(part -> index(part.of(key), sentence));
      }
    }
  }

  private void index(String key, OldSentence sentence) {
    List<OldSentence> holders = byWord.computeIfAbsent(key, absent -> new ArrayList<>(1));
    if (holders.isEmpty() || holders.get(holders.size() - 1).number() != sentence.number()) {
      holders.add(sentence);
    }
  }

  private static List<String> sentencesOf(String paragraph) {
    return Sentences.in(paragraph, new Span(0, paragraph.length())).stream()
        .map(sentence -> Text.trim(sentence.of(paragraph)))
        .toList();
  }
}
