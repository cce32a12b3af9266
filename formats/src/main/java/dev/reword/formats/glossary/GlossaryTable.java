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
record GlossaryTable(
    List<GlossaryRow> titles, @Nullable GlossaryHeader header, List<GlossaryRow> rows) {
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
    char likeliest = likeliestDivider(file);
    GlossaryTable best = of(CsvReader.of(file, likeliest));
    for (int i = 0; i < DIVIDERS.length() && best.header == null; i++) {
      char divider = DIVIDERS.charAt(i);
      boolean isWorthTrying = divider != likeliest && file.text().indexOf(divider) >= 0;
      GlossaryTable other = isWorthTrying ? tryWith(file, divider) : null;
      best = other != null && other.fitness() > best.fitness() ? other : best;
    }
    return best;
  }

  private static char likeliestDivider(RuleFile file) {
    if (file.hasExtension("tsv") && file.text().indexOf('\t') >= 0) {
      return '\t';
    }
    if (CsvReader.dividesBeforeCommas(file, '\t')) {
      return '\t';
    }
    if (CsvReader.dividesBeforeCommas(file, ';')) {
      return ';';
    }
    return file.hasExtension("tsv") ? '\t' : ',';
  }

  private static @Nullable GlossaryTable tryWith(RuleFile file, char divider) {
    try {
      return of(CsvReader.of(file, divider));
    } catch (RuleFault unclosedQuote) {
      return null;
    }
  }

  /**
   * Below a row that could be a rule, only plain names make a header: "old,new" is a rule there.
   */
  private static GlossaryTable of(List<GlossaryRow> rows) {
    boolean followsPair = false;
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS + 1); i++) {
      List<GlossaryRow> below = rows.subList(i + 1, rows.size());
      GlossaryHeader header = new GlossaryHeader(rows.get(i), below);
      if (followsPair
          ? header.hasPlainNames()
          : (header.isComplete() || header.onlyDescribesTerms())) {
        return new GlossaryTable(rows.subList(0, i), header, below);
      }
      followsPair |= rows.get(i).filledFields() > 1;
    }
    return new GlossaryTable(List.of(), null, rows);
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
