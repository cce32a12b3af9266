package dev.reword.core.shape;

import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Run;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a run that is to be reported, with what could be written there. Offsets are in the
 * text of the run's block.
 *
 * @param previousEnd where the winner before it ends; that one's words are not to be mended
 * @param allCapitals whether the match is in capitals for emphasis, not because the rule spells it
 *     so
 * @param doubt why its edit may be wrong; null if there is no reason to think so
 * @param details what its message may speak of, such as a count; mostly empty
 * @param isEditable whether its suggestions may be written at all
 */
public record Match(
    Rule rule,
    Run run,
    int start,
    int end,
    int previousEnd,
    boolean allCapitals,
    List<Suggestion> suggestions,
    @Nullable Doubt doubt,
    List<String> details,
    boolean isEditable) {
  /** A match that has not been doubted so far. */
  public Match(
      Rule rule,
      Run run,
      int start,
      int end,
      int previousEnd,
      boolean allCapitals,
      List<Suggestion> suggestions) {
    this(rule, run, start, end, previousEnd, allCapitals, suggestions, null, List.of(), true);
  }

  public Match reporting(List<String> newDetails, boolean editable) {
    return new Match(
        rule, run, start, end, previousEnd, allCapitals, suggestions, doubt, newDetails, editable);
  }

  public Match doubted(Doubt reason) {
    return new Match(
        rule, run, start, end, previousEnd, allCapitals, suggestions, reason, details, isEditable);
  }

  /** This match with only one of its suggestions, which is the one to write. */
  public Match choosing(int index) {
    return suggestions.size() == 1
        ? this
        : new Match(
            rule,
            run,
            start,
            end,
            previousEnd,
            allCapitals,
            List.of(suggestions.get(index)),
            doubt,
            details,
            isEditable);
  }

  /** This match, with nothing before it to be mended. */
  public Match leavingTextBefore() {
    return new Match(
        rule, run, start, end, start, allCapitals, suggestions, doubt, details, isEditable);
  }

  /** This match as the given edit, which starts where it does. */
  Match writtenAs(TextEdit edit) {
    if (edit.end() == end && edit.text().equals(chosen().text())) {
      return this;
    }
    Suggestion written = new Suggestion(edit.text(), chosen().wording());
    return new Match(
        rule,
        run,
        start,
        edit.end(),
        previousEnd,
        allCapitals,
        List.of(written),
        doubt,
        details,
        isEditable);
  }

  /** The suggestion that is written. */
  public Suggestion chosen() {
    return suggestions.get(0);
  }

  boolean deletesWord() {
    return chosen().text().isEmpty() && rule.shaping().mends(Shaping.Repair.DELETION);
  }

  /** The edit that puts {@code text} in the place of the match; null if nothing is to be done. */
  @Nullable BlockEdit replacedBy(String text) {
    Shaping shaping = rule.shaping();
    Shaping.Marking marking = shaping.marking();
    if (marking != null) {
      return marked(marking, marking.keepsText() ? matched() : text);
    }
    int editEnd = end;
    if (shaping.mends(Shaping.Repair.TRAILING_SPACE)
        && Characters.isLetterOrDigit(Text.before(text, text.length()))) {
      editEnd = Text.skipBack(run.text(), end, start, Characters::isSpace);
    }
    BlockEdit.Position position =
        shaping.mends(Shaping.Repair.GAPS)
            ? BlockEdit.Position.KEEP_GAPS
            : BlockEdit.Position.PLAIN;
    return new BlockEdit(
        start, editEnd, text, editEnd == run.start() ? BlockEdit.Position.LEADING : position, null);
  }

  private @Nullable BlockEdit marked(Shaping.Marking marking, String text) {
    if (run.block().canWrapAt(start)) {
      return new BlockEdit(
          start, end, text, BlockEdit.Position.PLAIN, marking.wrapper().apply(matched()));
    }
    return text.equals(matched()) ? null : new BlockEdit(start, end, text);
  }

  public String matched() {
    return run.text(start, end);
  }
}
