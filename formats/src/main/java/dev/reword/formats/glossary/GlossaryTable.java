package dev.reword.formats.glossary;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.RuleFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table as a spreadsheet saves it: perhaps with semicolons or tabs, and title rows above its
 * header.
 *
 * @param header null if there is none
 */
record GlossaryTable(@Nullable GlossaryRow header, List<GlossaryRow> rows) {
  private static final String DIVIDERS = ",;\t";
  private static final String DIVIDER_HINT = "sep=";
  private static final int MOST_TITLE_ROWS = 5;

  static GlossaryTable of(RuleFile file) {
    int hinted = Text.at(file.text(), DIVIDER_HINT.length());
    if (file.text().startsWith(DIVIDER_HINT)
        && Lines.endOfLine(file.text(), 0) == DIVIDER_HINT.length() + 1) {
      List<GlossaryRow> rows = CsvReader.of(file, (char) hinted);
      return of(rows.subList(1, rows.size()));
    }
    char usual = file.hasExtension("tsv") ? '\t' : ',';
    GlossaryTable best = of(CsvReader.of(file, usual));
    for (int i = 0; i < DIVIDERS.length() && best.fitness() < best.rows.size(); i++) {
      GlossaryTable other = tryWith(file, DIVIDERS.charAt(i));
      best = other != null && other.fitness() > best.fitness() ? other : best;
    }
    return best;
  }

  private static @Nullable GlossaryTable tryWith(RuleFile file, char divider) {
    try {
      return of(CsvReader.of(file, divider));
    } catch (RuleFault unclosedQuote) {
      return null;
    }
  }

  private static GlossaryTable of(List<GlossaryRow> rows) {
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS + 1); i++) {
      if (rows.get(i).isHeader()) {
        return new GlossaryTable(rows.get(i), rows.subList(i + 1, rows.size()));
      }
      if (rows.get(i).filledFields() > 1) {
        break;
      }
    }
    return new GlossaryTable(null, rows);
  }

  /**
   * How well the divider has cut the file: a header settles it, else the rows with a target count.
   */
  private long fitness() {
    return header == null
        ? rows.stream().filter(row -> row.fields().size() > 1).count()
        : Long.MAX_VALUE;
  }
}
