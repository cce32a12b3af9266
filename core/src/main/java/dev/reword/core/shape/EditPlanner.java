package dev.reword.core.shape;

import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Run;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.language.LanguageDetector;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns chosen suggestions into edits of a block's text, with the repairs around them. Matches are
 * planned together because they bear on each other: after a deleted word, the article has to suit
 * the next word as that one will be written.
 */
public final class EditPlanner {
  private static final Set<String> MODALS =
      Text.wordSet("can cannot could may might must shall should will would");

  private final ArticleRepair articleRepair;
  private final FullStopRepair fullStops;
  private final PluralPossessive possessives;
  private final LanguageDetector language;
  private final Platform platform;
  private @Nullable VerbNumber verbs;

  public EditPlanner(Platform platform) {
    this.platform = platform;
    articleRepair = new ArticleRepair(platform);
    fullStops = new FullStopRepair(platform);
    possessives = new PluralPossessive(platform);
    language = new LanguageDetector(platform);
  }

  /** The edits, in order, for matches that are in order and lie in one block. */
  public List<BlockEdit> plan(List<Match> matches) {
    return new Plan(withStopsFitted(matches)).edits();
  }

  private List<Match> withStopsFitted(List<Match> matches) {
    List<Match> fitted = new ArrayList<>(matches);
    for (int i = 0; i < matches.size(); i++) {
      Match match = matches.get(i);
      boolean touchesNext = i + 1 < matches.size() && matches.get(i + 1).start() == match.end();
      if (match.rule().shaping().mends(Shaping.Repair.FULL_STOP) && !touchesNext) {
        Span span = new Span(match.start(), match.end());
        fitted.set(i, match.writtenAs(fullStops.fitted(match.run(), span, match.chosen().text())));
      }
    }
    return fitted;
  }

  /** Its tables are read only when an agreeing verb is replaced by another rule too. */
  private synchronized VerbNumber verbs() {
    if (verbs == null) {
      verbs = new VerbNumber(platform);
    }
    return verbs;
  }

  private record Related(TextEdit edit, Shaping shaping) {}

  private final class Plan {
    private final List<Match> matches;
    private final List<BlockEdit> edits = new ArrayList<>();
    private final List<Related> related = new ArrayList<>();
    private int next;
    private boolean capitalPassesOn;

    Plan(List<Match> matches) {
      this.matches = matches;
    }

    List<BlockEdit> edits() {
      while (next < matches.size()) {
        Match match = matches.get(next++);
        if (match.deletesWord()) {
          delete(match);
        } else {
          replace(match);
        }
      }
      related.forEach(this::insertIfFree);
      return edits;
    }

    /** A related edit may lie anywhere in the block, and gives way to every other change. */
    private void insertIfFree(Related wanted) {
      TextEdit edit = wanted.edit;
      int index = BinarySearch.firstAtLeast(edits, BlockEdit::end, edit.start() + 1);
      BlockEdit blockEdit = new BlockEdit(edit.start(), edit.end(), edit.text());
      boolean repeated = index > 0 && edits.get(index - 1).equals(blockEdit);
      if (!repeated && (index == edits.size() || edits.get(index).start() >= edit.end())) {
        edits.add(index, blockEdit);
      } else if (!repeated
          && wanted.shaping.agrees()
          && edits.get(index).start() == edit.start()
          && !edits.get(index).equals(blockEdit)) {
        edits.set(
            index, inNumber(edits.get(index), wanted.shaping.mends(Shaping.Repair.PLURAL_VERBS)));
      }
    }

    private BlockEdit inNumber(BlockEdit verb, boolean plural) {
      int end = Text.skip(verb.text(), 0, verb.text().length(), Characters::isLetter);
      String first = verb.text().substring(0, end);
      boolean fixed = first.isEmpty() || MODALS.contains(Text.lower(first));
      return fixed
          ? verb
          : new BlockEdit(
              verb.start(),
              verb.end(),
              verbs().inNumber(first, plural) + verb.text().substring(end),
              verb.position(),
              verb.wrapper());
    }

    private void replace(Match match) {
      Suggestion suggestion = match.chosen();
      String text = suggestion.text();
      if (capitalPassesOn) {
        text = CapitalPattern.FIRST_WORD.apply(ReplacementText.of(text));
        capitalPassesOn = false;
      }
      repairArticle(match, match.start(), () -> soundOf(match));
      if (match.rule().shaping().mends(Shaping.Repair.ARTICLE)) {
        text = articleRepair.atEnd(match, text, () -> soundAfter(match));
      }
      BlockEdit blockEdit = match.replacedBy(text);
      if (blockEdit != null) {
        edits.add(blockEdit);
      }
      suggestion
          .wording()
          .related()
          .forEach(edit -> related.add(new Related(edit, match.rule().shaping())));
      repairPossessive(match);
    }

    private void repairPossessive(Match match) {
      Shaping shaping = match.rule().shaping();
      if (Characters.isApostrophe(match.run().at(match.end()))
          && shaping.mends(Shaping.Repair.POSSESSIVE)) {
        for (TextEdit edit : possessives.after(match)) {
          if (language.isEnglishAt(match.run(), match.start())) {
            related.add(new Related(edit, shaping));
          }
        }
      }
    }

    /** The word that will follow the match that is being planned, once all are written. */
    private String soundAfter(Match match) {
      Run run = match.run();
      int start = run.skip(match.end(), EditPlanner::mayPrecedeWord);
      for (int i = next; i < matches.size() && matches.get(i).start() <= start; i++) {
        if (!matches.get(i).deletesWord()) {
          return soundOf(matches.get(i));
        }
        start = run.skip(matches.get(i).end(), EditPlanner::mayPrecedeWord);
      }
      // A sign may open the word: .NET, $8.
      int letters = run.skip(start, c -> ".$£€#".indexOf(c) >= 0);
      String word = run.text(start, letters) + restOfWord(run, letters);
      return match.allCapitals() ? Text.lower(word) : word;
    }

    private void delete(Match first) {
      Match last = first;
      while (next < matches.size()
          && matches.get(next).deletesWord()
          && DeletionRepair.areNeighbours(last, matches.get(next))) {
        last = matches.get(next++);
      }
      Run run = first.run();
      Span gone = DeletionRepair.widen(run, new Span(first.start(), last.end()));
      int wordStart =
          run.skip(gone.end(), c -> Characters.isSpace(c) || Characters.isQuoteOrBracket(c));
      String word = restOfWord(run, wordStart);
      boolean wordIsReplaced = nextStart() == wordStart && !matches.get(next).deletesWord();
      if (wordIsReplaced) {
        repairArticle(first, gone.start(), () -> soundOf(matches.get(next)));
      } else if (Characters.isLetterOrDigit(run.at(wordStart))) {
        repairArticle(first, gone.start(), () -> first.allCapitals() ? Text.lower(word) : word);
      }
      edits.add(
          new BlockEdit(
              Math.max(gone.start(), plannedEnd()), Math.min(gone.end(), nextStart()), ""));
      boolean tookCapital =
          first.rule().shaping().letterCase() != Shaping.LetterCase.AS_WRITTEN
              && Capitals.startsWithCapital(first.matched())
              && run.startsSentence(first.start());
      capitalPassesOn = tookCapital && wordIsReplaced;
      if (tookCapital && Characters.isSmall(run.at(wordStart)) && !Capitals.isFixed(word)) {
        String letter = word.substring(0, Character.charCount(run.at(wordStart)));
        addIfFree(new BlockEdit(wordStart, wordStart + letter.length(), Text.upper(letter)));
      }
    }

    private void repairArticle(Match match, int editStart, Supplier<String> sound) {
      if (match.rule().shaping().mends(Shaping.Repair.ARTICLE)) {
        BlockEdit article = articleRepair.before(match, editStart, sound);
        if (article != null && article.start() == plannedEnd() - 1 && isRaisedA(edits)) {
          edits.set(
              edits.size() - 1,
              new BlockEdit(article.start(), article.end(), Capitals.capitalise(article.text())));
        } else if (article != null && !editsItself(match, article.start())) {
          addIfFree(article);
        }
      }
    }

    /** Adds a repair unless it would touch text that another change has claimed. */
    private void addIfFree(BlockEdit repair) {
      if (repair.start() >= plannedEnd() && repair.end() <= nextStart()) {
        edits.add(repair);
      }
    }

    private int plannedEnd() {
      return edits.isEmpty() ? 0 : edits.get(edits.size() - 1).end();
    }

    private int nextStart() {
      return next < matches.size() ? matches.get(next).start() : Integer.MAX_VALUE;
    }
  }

  /** A mass noun removes its article, which leaves none to repair. */
  private static boolean editsItself(Match match, int offset) {
    return match.chosen().wording().related().stream().anyMatch(edit -> edit.start() == offset);
  }

  /** Whether the last change passed a deleted word's capital on to an article. */
  private static boolean isRaisedA(List<BlockEdit> edits) {
    return !edits.isEmpty() && edits.get(edits.size() - 1).text().equals("A");
  }

  /** The words that follow the article, as the rule wrote them. */
  private static String soundOf(Match match) {
    ReplacementText wording = match.chosen().wording();
    String text = wording.text();
    boolean mixesInCapitalGroups =
        !text.equals(wording.typed())
            && match.allCapitals()
            && Text.any(Text.split(text, ' ').get(0), Characters::isSmall);
    return (mixesInCapitalGroups ? Text.lower(text) : text) + restOfWord(match.run(), match.end());
  }

  private static boolean mayPrecedeWord(int c) {
    return Characters.isSpace(c) || Characters.isOpeningQuote(c) || c == '(';
  }

  private static String restOfWord(Run run, int offset) {
    return run.text(offset, run.skip(offset, c -> Characters.isWord(c) || Characters.isMark(c)));
  }
}
