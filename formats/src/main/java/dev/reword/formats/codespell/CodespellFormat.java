package dev.reword.formats.codespell;

import dev.reword.core.document.ToolComment;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.UrlFilter;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.RuleFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads lines of the form {@code wrong->right}. */
public final class CodespellFormat implements RuleFormat {
  private static final String ARROW = "->";

  @Override
  public String name() {
    return "codespell";
  }

  @Override
  public boolean recognises(RuleFile file) {
    String text = file.text();
    int start = Text.skip(text, 0, text.length(), Characters::isSpace);
    return file.hasExtension("txt")
        && text.substring(start, Lines.endOfLine(text, start)).contains(ARROW);
  }

  @Override
  public RuleSet read(RuleFile file, ReadingContext context) {
    Lines lines = new Lines(file.text());
    Map<String, Rule> byWord = new LinkedHashMap<>();
    ProblemCollector problems = new ProblemCollector();
    for (int number = 1; number <= lines.count(); number++) {
      String line = Text.trim(lines.span(number).of(file.text()));
      FilePosition place = new FilePosition(file.name(), number, 1);
      if (!line.isEmpty()) {
        problems.attempt(
            () -> "line " + place.line(),
            () -> {
              Rule rule = entry(line, place);
              byWord.put(Text.lower(rule.id()), rule);
            });
      }
    }
    problems.throwIfAny();
    if (byWord.isEmpty()) {
      context.warnOfNoRules();
    }
    return RuleSet.ofProse(new ArrayList<>(byWord.values()));
  }

  private Rule entry(String line, FilePosition place) {
    int arrow = line.indexOf(ARROW);
    if (arrow < 1) {
      throw new RuleFault(place, "expected wrong->right, but found \"" + line + "\"");
    }
    String wrong = Text.trim(line.substring(0, arrow));
    List<String> parts = Text.split(line.substring(arrow + ARROW.length()), ',');
    parts.replaceAll(Text::trim);
    boolean sure = parts.size() == 1;
    String reason = sure ? "" : parts.remove(parts.size() - 1);
    parts.removeIf(String::isEmpty);
    RuleInfo info = new RuleInfo(wrong, name(), place);
    return new Rule(
            reason.isEmpty() ? info : info.withProperties(Map.of("reason", reason)),
            new RuleTarget.Phrases(wrong, PhraseEquality.ANY_CASE, Edges.UNHYPHENATED_WORD),
            Replacement.ofTexts(parts, sure ? Replacement.Pick.FIRST : Replacement.Pick.NONE),
            Shaping.ofWords(),
            UrlFilter.EVERYWHERE,
            List.of(),
            DoubtPolicy.PERSONAL_NAMES)
        .obeying(Set.of(ToolComment.CODESPELL_IGNORE));
  }
}
