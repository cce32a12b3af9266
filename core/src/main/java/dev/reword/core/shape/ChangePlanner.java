package dev.reword.core.shape;

import dev.reword.core.document.Change;
import dev.reword.core.document.Run;
import dev.reword.core.english.Articles;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Sorted;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns chosen suggestions into changes to a block's text, with the repairs around them. Choices
 * are planned together because they bear on each other: after a deleted word, the article has to
 * suit the next word as that one will be written.
 */
public final class ChangePlanner {
  private static final Set<String> MODALS =
      Text.wordSet("can cannot could may might must shall should will would");

  private final ArticleRepair articleRepair;

  private final Platform platform;
  private @Nullable VerbNumber verbs;

  public ChangePlanner(Platform platform) {
    this.platform = platform;
    articleRepair = new ArticleRepair(new Articles(platform));
  }

  /** The changes, in order, for choices that are in order and lie in one block. */
  public List<Change> plan(List<Choice> choices) {
    return new Plan(choices).changes();
  }

  /** Its tables are read only when an agreeing verb is replaced by another rule too. */
  private synchronized VerbNumber verbs() {
    if (verbs == null) {
      verbs = new VerbNumber(platform);
    }
    return verbs;
  }

  private record Related(Edit edit, Shaping shaping) {}

  private final class Plan {
    private final List<Choice> choices;
    private final List<Change> changes = new ArrayList<>();
    private final List<Related> related = new ArrayList<>();
    private int next;
    private boolean capitalPassesOn;

    Plan(List<Choice> choices) {
      this.choices = choices;
    }

    List<Change> changes() {
      while (next < choices.size()) {
        Choice choice = choices.get(next++);
        if (choice.deletesWord()) {
          delete(choice.hit());
        } else {
          replace(choice);
        }
      }
      related.forEach(this::insertIfFree);
      return changes;
    }

    /** A related edit may lie anywhere in the block, and gives way to every other change. */
    private void insertIfFree(Related wanted) {
      Edit edit = wanted.edit;
      int index = Sorted.firstAtLeast(changes, Change::end, edit.start() + 1);
      Change change = new Change(edit.start(), edit.end(), edit.text());
      boolean repeated = index > 0 && changes.get(index - 1).equals(change);
      if (!repeated && (index == changes.size() || changes.get(index).start() >= edit.end())) {
        changes.add(index, change);
      } else if (!repeated
          && wanted.shaping.agrees()
          && changes.get(index).start() == edit.start()
          && !changes.get(index).equals(change)) {
        changes.set(
            index, inNumber(changes.get(index), wanted.shaping.mends(Shaping.Repair.PLURAL_VERBS)));
      }
    }

    private Change inNumber(Change verb, boolean plural) {
      int end = Text.skip(verb.text(), 0, verb.text().length(), Characters::isLetter);
      String first = verb.text().substring(0, end);
      boolean fixed = first.isEmpty() || MODALS.contains(Text.lower(first));
      return fixed
          ? verb
          : new Change(
              verb.start(),
              verb.end(),
              verbs().inNumber(first, plural) + verb.text().substring(end),
              verb.fit(),
              verb.wrapper());
    }

    private void replace(Choice choice) {
      Hit hit = choice.hit();
      Suggestion suggestion = choice.suggestion();
      String text = suggestion.text();
      if (capitalPassesOn) {
        text = CaseShape.FIRST_WORD.apply(Wording.of(text));
        capitalPassesOn = false;
      }
      repairArticle(hit, () -> soundOf(choice));
      Change change = choice.change(text);
      if (change != null) {
        boolean narrows = hit.rule().shaping().mends(Shaping.Repair.SHARED_WORDS);
        changes.addAll(narrows ? SharedWords.without(change, hit.run().text()) : List.of(change));
      }
      suggestion
          .wording()
          .related()
          .forEach(edit -> related.add(new Related(edit, hit.rule().shaping())));
    }

    private void delete(Hit first) {
      Hit last = first;
      while (next < choices.size()
          && choices.get(next).deletesWord()
          && Deletion.areNeighbours(last, choices.get(next).hit())) {
        last = choices.get(next++).hit();
      }
      Run run = first.run();
      Span gone = Deletion.widen(run, new Span(first.start(), last.end()));
      int wordStart =
          run.skip(gone.end(), c -> Characters.isSpace(c) || Characters.isQuoteOrBracket(c));
      String word = restOfWord(run, wordStart);
      boolean wordIsReplaced = nextStart() == wordStart && !choices.get(next).deletesWord();
      if (wordIsReplaced) {
        repairArticle(first, () -> soundOf(choices.get(next)));
      } else if (Characters.isLetterOrDigit(run.at(wordStart))) {
        repairArticle(first, () -> first.shouted() ? Text.lower(word) : word);
      }
      changes.add(
          new Change(Math.max(gone.start(), plannedEnd()), Math.min(gone.end(), nextStart()), ""));
      boolean tookCapital =
          first.rule().shaping().letterCase() != Shaping.LetterCase.AS_WRITTEN
              && Capitals.startsWithCapital(first.matched())
              && run.startsSentence(first.start());
      capitalPassesOn = tookCapital && wordIsReplaced;
      if (tookCapital && Characters.isSmall(run.at(wordStart)) && !Capitals.isFixed(word)) {
        String letter = word.substring(0, Character.charCount(run.at(wordStart)));
        addIfFree(new Change(wordStart, wordStart + letter.length(), Text.upper(letter)));
      }
    }

    private void repairArticle(Hit hit, Supplier<String> sound) {
      if (hit.rule().shaping().mends(Shaping.Repair.ARTICLE)) {
        Change article = articleRepair.before(hit, sound);
        if (article != null && article.start() == plannedEnd() - 1 && isRaisedA(changes)) {
          changes.set(
              changes.size() - 1,
              new Change(article.start(), article.end(), Capitals.capitalise(article.text())));
        } else if (article != null) {
          addIfFree(article);
        }
      }
    }

    /** Adds a repair unless it would touch text that another change has claimed. */
    private void addIfFree(Change repair) {
      if (repair.start() >= plannedEnd() && repair.end() <= nextStart()) {
        changes.add(repair);
      }
    }

    private int plannedEnd() {
      return changes.isEmpty() ? 0 : changes.get(changes.size() - 1).end();
    }

    private int nextStart() {
      return next < choices.size() ? choices.get(next).hit().start() : Integer.MAX_VALUE;
    }
  }

  /** Whether the last change passed a deleted word's capital on to an article. */
  private static boolean isRaisedA(List<Change> changes) {
    return !changes.isEmpty() && changes.get(changes.size() - 1).text().equals("A");
  }

  /** The words that follow the article, as the rule wrote them. */
  private static String soundOf(Choice choice) {
    Wording wording = choice.suggestion().wording();
    String text = wording.text();
    boolean mixesInShoutedGroups =
        !text.equals(wording.typed())
            && choice.hit().shouted()
            && Text.any(Text.split(text, ' ').get(0), Characters::isSmall);
    return (mixesInShoutedGroups ? Text.lower(text) : text)
        + restOfWord(choice.hit().run(), choice.hit().end());
  }

  private static String restOfWord(Run run, int offset) {
    return run.text(offset, run.skip(offset, c -> Characters.isWord(c) || Characters.isMark(c)));
  }
}
