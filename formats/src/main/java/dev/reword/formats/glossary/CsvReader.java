package dev.reword.formats.glossary;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.RuleFile;
import java.util.ArrayList;
import java.util.List;

/** Cuts a text into rows and fields, with the quoting of RFC 4180. */
final class CsvReader {
  private final RuleFile file;
  private final String text;
  private final char divider;
  private int position;

  private CsvReader(RuleFile file, char divider) {
    this.file = file;
    this.text = file.text();
    this.divider = divider;
  }

  /**
   * The rows that are not blank.
   *
   * @throws RuleFault if a quote never closes
   */
  static List<GlossaryRow> of(RuleFile file, char divider) {
    return new CsvReader(file, divider).read();
  }

  /**
   * Whether in every row that has either, {@code divider} comes before any comma, quoted text
   * aside. One that a comma follows ends a term, as it does a character reference of HTML.
   */
  static boolean dividesBeforeCommas(RuleFile file, char divider) {
    String text = file.text();
    boolean found = false;
    boolean inQuotes = false;
    boolean divided = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' && (inQuotes || mayOpenQuote(text, at, divider))) {
        inQuotes = !inQuotes;
      }
      if (inQuotes) {
        continue;
      }
      if (c == ',' && !divided) {
        return false;
      } else if (c == divider && Text.at(text, at + 1) != ',') {
        divided = true;
        found = true;
      } else if (Characters.isLineBreak(c)) {
        divided = false;
      }
    }
    return found;
  }

  /** At the start of a field, or as the second of a doubled quote. */
  private static boolean mayOpenQuote(String text, int at, char divider) {
    int before = Text.before(text, Text.skipBack(text, at, 0, c -> c == ' '));
    return before == Characters.NONE
        || before == divider
        || before == '"'
        || Characters.isLineBreak(before);
  }

  private List<GlossaryRow> read() {
    Lines lines = new Lines(text);
    List<GlossaryRow> rows = new ArrayList<>();
    while (position < text.length()) {
      GlossaryRow row =
          new GlossaryRow(
              new ArrayList<>(), new FilePosition(file.name(), lines.lineAt(position), 1));
      row.fields().add(field(row.place()));
      while (Text.at(text, position) == divider) {
        position++;
        row.fields().add(field(row.place()));
      }
      position = Lines.afterBreak(text, position);
      if (row.filledFields() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  private String field(FilePosition rowStart) {
    position = Text.skip(text, position, text.length(), c -> c != divider && Characters.isBlank(c));
    String quoted = text.startsWith("\"", position) ? quoted(rowStart) : "";
    int start = position;
    position =
        Text.skip(text, start, text.length(), c -> c != divider && !Characters.isLineBreak(c));
    return Text.trim(quoted + text.substring(start, position));
  }

  private String quoted(FilePosition rowStart) {
    int close = text.indexOf('"', position + 1);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf('"', close + 2);
    }
    if (close < 0) {
      throw new RuleFault(
          rowStart, "line " + rowStart.line() + ": a quote opens here and never closes");
    }
    String value = text.substring(position + 1, close);
    position = close + 1;
    return value.replace("\"\"", "\"").replace("\r\n", "\n");
  }
}
