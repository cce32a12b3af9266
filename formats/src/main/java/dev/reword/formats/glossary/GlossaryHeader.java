package dev.reword.formats.glossary;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.formats.glossary.ColumnName.Fit;
import dev.reword.formats.glossary.ColumnName.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A row, read as the names of the columns below it. */
final class GlossaryHeader {
  private static final List<String> RULE_KEYS = List.of("id", "message", "case", "word", "inflect");

  /** Pairs of columns are compared, so a row of thousands of like names is not read to its end. */
  private static final int MOST_CANDIDATES = 128;

  /** A column that may hold the terms, and one that may hold their replacements. */
  private record ColumnPair(int source, Fit sourceFit, int target, Fit targetFit) {
    static final Comparator<ColumnPair> BEST_FIRST =
        Comparator.comparingInt(ColumnPair::partialNames)
            .thenComparingInt(pair -> pair.source < pair.target ? 0 : 1)
            .thenComparing(ColumnPair::targetFit)
            .thenComparingInt(pair -> pair.sourceFit == Fit.PLAIN_NAME ? 0 : 1);

    int partialNames() {
      return (sourceFit.isWholeCell() ? 0 : 1) + (targetFit.isWholeCell() ? 0 : 1);
    }
  }

  private final GlossaryRow row;
  private final List<GlossaryRow> below;
  private final List<ColumnName> names;
  private final List<Integer> sources;
  private final List<Integer> languages;
  private final @Nullable ColumnPair named;

  GlossaryHeader(GlossaryRow row, List<GlossaryRow> below) {
    this.row = row;
    this.below = below;
    names = row.fields().stream().map(ColumnName::of).toList();
    sources = columnsWhere(column -> fit(column, Role.SOURCE) != Fit.NONE && !setsWordKey(column));
    languages = columnsWhere(this::isInOneLanguage);
    named = bestPair();
  }

  /** Whether the row names both a source and a target column. */
  boolean isComplete() {
    return named != null || languages.size() >= 2;
  }

  /** Whether it does so with names that are hardly ever a term and its replacement. */
  boolean hasPlainNames() {
    return named != null && named.sourceFit.isPlain() && named.targetFit.isPlain();
  }

  /** Whether the row names a source column and a describing one, and no target column. */
  boolean onlyDescribesTerms() {
    return !isComplete() && describingColumn() >= 0;
  }

  /**
   * The columns. Of those that are named after languages, the wanted ones are taken.
   *
   * @param from the name or code of a language; empty for any
   * @throws RuleFault if there is no column of replacements
   */
  GlossaryColumns columns(String from, String to) {
    if (!isComplete()) {
      throw new RuleFault(
          row.place(),
          "no column holds replacements: \""
              + row.field(describingColumn())
              + "\" describes the terms. Give the name \"replace\" to the column with the new"
              + " words, or to an empty one to only report the terms");
    }
    int source = named != null ? named.source : languageColumn(from, columnOfLanguage(to, -1));
    int target = named != null ? named.target : languageColumn(to, source);
    Map<String, Integer> ruleKeys = new LinkedHashMap<>();
    for (String key : RULE_KEYS) {
      ruleKeys.put(
          key, first(column -> column != source && row.field(column).equalsIgnoreCase(key)));
    }
    return new GlossaryColumns(
        source,
        target,
        first(column -> names.get(column).namesLanguageOf(Role.SOURCE)),
        first(column -> names.get(column).namesLanguageOf(Role.TARGET)),
        ruleKeys);
  }

  private @Nullable ColumnPair bestPair() {
    List<ColumnPair> pairs = new ArrayList<>();
    for (int target : columnsWhere(column -> fit(column, Role.TARGET) != Fit.NONE)) {
      Fit targetFit = fit(target, Role.TARGET);
      for (int source : sources) {
        if (source < target || (source > target && targetFit != Fit.WITH_NOUN)) {
          pairs.add(new ColumnPair(source, fit(source, Role.SOURCE), target, targetFit));
        }
      }
    }
    pairs.sort(ColumnPair.BEST_FIRST);
    return pairs.isEmpty() ? null : pairs.get(0);
  }

  /** Notes count only in the second column, where they would be taken for replacements. */
  private int describingColumn() {
    int source = first(column -> sources.contains(column) || languages.contains(column));
    return first(
        column ->
            source >= 0
                && column != source
                && (fit(column, Role.DESCRIPTION) != Fit.NONE
                    || (source == 0 && column == 1 && names.get(column).isRemark())));
  }

  /** The column of the wanted language, or else the first; never {@code taken}. */
  private int languageColumn(String wanted, int taken) {
    int column = columnOfLanguage(wanted, taken);
    return column >= 0 ? column : languages.get(languages.get(0) == taken ? 1 : 0);
  }

  private int columnOfLanguage(String wanted, int taken) {
    return first(
        column ->
            column != taken
                && languages.contains(column)
                && (wanted.equalsIgnoreCase(row.field(column))
                    || wanted.equalsIgnoreCase(names.get(column).language())));
  }

  /** Without a header, the third and fourth field of every row may name languages. */
  private boolean isInOneLanguage(int column) {
    return names.get(column).language() != null
        && (column < 2
            || below.isEmpty()
            || ColumnName.of(below.get(0).field(column)).language() == null);
  }

  /** "Word" names the terms, but also the key of a rule that is true or false. */
  private boolean setsWordKey(int column) {
    List<String> flags = List.of("", "true", "false");
    return row.field(column).equalsIgnoreCase("word")
        && !below.isEmpty()
        && below.stream().allMatch(other -> flags.contains(Text.lower(other.field(column))));
  }

  private Fit fit(int column, Role role) {
    return names.get(column).fit(role);
  }

  private int first(IntPredicate test) {
    List<Integer> columns = columnsWhere(test);
    return columns.isEmpty() ? -1 : columns.get(0);
  }

  private List<Integer> columnsWhere(IntPredicate test) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < names.size() && columns.size() < MOST_CANDIDATES; column++) {
      if (test.test(column)) {
        columns.add(column);
      }
    }
    return columns;
  }
}
