package dev.reword.formats.wordtextreplace;

import dev.reword.core.platform.Platform;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns traditional Han characters into simplified ones, one at a time, by OpenCC's table. */
record SimplifiedChinese(Map<Integer, String> table) {
  static final SimplifiedChinese NONE = new SimplifiedChinese(Map.of());

  static SimplifiedChinese load(Platform platform) {
    Map<Integer, String> table = new HashMap<>();
    for (String line : Text.split(platform.table("TSCharacters.txt"), '\n')) {
      List<Span> cells = Text.words(line);
      if (cells.size() >= 2 && !cells.get(0).of(line).equals(cells.get(1).of(line))) {
        table.put(line.codePointAt(cells.get(0).start()), cells.get(1).of(line));
      }
    }
    return new SimplifiedChinese(table);
  }

  String convert(String text) {
    return new RuleTarget.Table(table).convert(text);
  }

  /** Converts only the names in a value's {@code $<name>}, as those in its key have been. */
  String convertGroupNames(String value) {
    List<TextEdit> edits = new ArrayList<>();
    for (int at = value.indexOf("$<"); at >= 0; at = value.indexOf("$<", at)) {
      int end = value.indexOf('>', at);
      if (end < 0) {
        break;
      }
      edits.add(new TextEdit(at, end, convert(value.substring(at, end))));
      at = end;
    }
    return TextEdit.splice(value, edits);
  }

  /** The rule that converts a document; null if nothing is converted. */
  @Nullable Rule asRule(RuleInfo info) {
    Replacement fromTable = new Replacement(List.of(), Replacement.Pick.FIRST);
    return table.isEmpty()
        ? null
        : new Rule(info, new RuleTarget.Table(table), fromTable, Shaping.asWritten());
  }
}
