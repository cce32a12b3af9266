package dev.reword.core.chain;

import dev.reword.core.document.Run;
import dev.reword.core.match.SearchContext;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Template;
import dev.reword.core.shape.CaseTransfer;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One rule's pass over a run, as JavaScript's {@code replace} with the flag {@code g} makes it. */
final class GlobalReplace {
  private final Rule rule;
  private final Regex regex;
  private final SearchContext search;
  private final boolean followsName;
  private final UnaryOperator<String> conversion;
  private @Nullable Template template;

  /**
   * Prepares a pass.
   *
   * @param followsName whether an earlier rule has put a name into the run
   * @param conversion puts what is written into the script of the run
   */
  GlobalReplace(
      Rule rule,
      Regex regex,
      SearchContext search,
      boolean followsName,
      UnaryOperator<String> conversion) {
    this.conversion = conversion;
    this.rule = rule;
    this.regex = regex;
    this.search = search;
    this.followsName = followsName;
  }

  /** The edits to {@code current}, which is what {@code run} has become so far. */
  List<TextEdit> edits(SearchedText current, Run run) {
    String text = current.text();
    String searched = current.searched();
    List<TextEdit> edits = new ArrayList<>();
    search.budget().allowFor(text.length());
    int lastWritten = Characters.NONE;
    int copied = 0;
    for (RegexMatch found = next(searched, 0);
        found != null;
        found = next(searched, after(found, searched))) {
      RegexMatch match = current.inText(found);
      lastWritten = match.start() > copied ? text.charAt(match.start() - 1) : lastWritten;
      String matched = text.substring(match.start(), match.end());
      String written = written(match, matched, run, lastWritten);
      if (!written.equals(matched)) {
        search.grow(written.length() - matched.length(), rule);
        edits.add(new TextEdit(match.start(), match.end(), written));
      }
      lastWritten = written.isEmpty() ? lastWritten : written.charAt(written.length() - 1);
      copied = match.end();
    }
    return edits;
  }

  /** Whether the value that was written starts or ends with a letter. */
  boolean wroteName() {
    String value = template == null ? "" : template.source();
    return !value.isEmpty()
        && (Characters.hasCase(value.charAt(0))
            || Characters.hasCase(value.charAt(value.length() - 1)));
  }

  private String written(RegexMatch match, String matched, Run run, int before) {
    if (template == null) {
      List<Template> values = rule.replacement().alternatives();
      template = values.get(values.size() == 1 ? 0 : search.random().nextInt(values.size(), run));
    }
    String text = conversion.apply(template.fill(match, group -> group).text());
    if (rule.shaping().letterCase() == Shaping.LetterCase.EVERY_WORD) {
      text = CaseTransfer.everyWord(matched, text);
    }
    boolean spaced =
        followsName
            && rule.shaping().mends(Shaping.Repair.SPACE_BETWEEN_NAMES)
            && !template.source().isEmpty()
            && Characters.hasCase(template.source().charAt(0))
            && Characters.hasCase(before);
    return spaced ? " " + text : text;
  }

  private @Nullable RegexMatch next(String text, int from) {
    return search.find(rule, regex, text, from, Regex.Acceptor.ANY);
  }

  private int after(RegexMatch match, String text) {
    if (match.end() > match.start()) {
      return match.end();
    }
    return match.end()
        + (regex.readsCodePoints() ? Character.charCount(Text.at(text, match.end())) : 1);
  }
}
