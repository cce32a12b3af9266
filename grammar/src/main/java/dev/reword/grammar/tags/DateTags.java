package dev.reword.grammar.tags;

import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The tags of dates and times. */
final class DateTags {
  private static final Set<String> MONTHS =
      Text.wordSet(
          """
          january february march april may june july august september october november december jan
          feb mar apr jun jul aug sep sept oct nov dec
          """);
  private static final Set<String> WEEK_DAYS =
      Text.wordSet("monday tuesday wednesday thursday friday saturday sunday");
  private static final Set<String> RELATIVE_DAYS = Text.wordSet("today tonight tomorrow yesterday");
  private static final Set<String> DURATIONS =
      Text.wordSet("second minute hour day week month year decade century");
  private static final Set<String> SEASONS = Text.wordSet("spring summer autumn winter");
  private static final Set<String> TIMEZONES =
      Text.wordSet("UTC GMT EST EDT CST CDT MST MDT PST PDT CET CEST BST IST JST AEST");
  private static final Set<String> BEFORE_YEARS = Text.wordSet("in since until by of from");
  private static final Pattern YEAR = Pattern.compile("1\\d{3}|20\\d\\d");
  private static final Pattern DAY = Pattern.compile("(?:0?[1-9]|[12]\\d|3[01])(?:st|nd|rd|th)?");

  private DateTags() {}

  static boolean namesDate(String word) {
    return MONTHS.contains(word) || WEEK_DAYS.contains(word);
  }

  static void give(TaggedTerm term) {
    String word = term.bare();
    String singular = term.singular();
    TaggedTerm before = term.previous();
    if (isMonth(term)) {
      term.replaceWith(Tag.MONTH, Tag.PROPER_NOUN, Tag.SINGULAR);
      before.addIf(isDay(before) && term.joinsPrevious(), Tag.DATE);
      term.joined().addIf(isDay(term.joined()), Tag.DATE);
    } else if (WEEK_DAYS.contains(singular)) {
      term.makeNoun(Tag.WEEK_DAY);
    }
    boolean noun = term.has(Tag.NOUN);
    term.addIf(RELATIVE_DAYS.contains(word), Tag.RELATIVE_DAY);
    term.addIf(noun && !term.has(Tag.HOLIDAY) && DURATIONS.contains(singular), Tag.DURATION);
    term.addIf(noun && SEASONS.contains(singular), Tag.SEASON);
    term.addIf(TIMEZONES.contains(term.word.written().text()), Tag.TIMEZONE);
    term.addIf(List.of("q1", "q2", "q3", "q4").contains(word), Tag.FINANCIAL_QUARTER);
    term.addIf(word.equals("noon") || word.equals("midnight"), Tag.TIME);
    if ((word.equals("am") || word.equals("pm")) && (before.has(Tag.TIME) || isDay(before))) {
      before.replaceWith(Tag.TIME);
      term.replaceWith(Tag.TIME);
    }
    if (term.has(Tag.NUMERIC_VALUE) && YEAR.matcher(term.word.written().text()).matches()) {
      boolean afterDate = before.has(Tag.MONTH) || (before.has(Tag.DATE) && isDay(before));
      term.addIf(afterDate || BEFORE_YEARS.contains(before.bare()), Tag.YEAR);
    }
  }

  /** April Jones and Mrs March are people. */
  private static boolean isMonth(TaggedTerm term) {
    boolean inName =
        term.has(Tag.PERSON)
            && ((term.previous().has(Tag.PERSON) && term.has(Tag.LAST_NAME))
                || term.joined().has(Tag.LAST_NAME));
    return term.isCapitalised() && MONTHS.contains(term.bare()) && !term.has(Tag.VERB) && !inName;
  }

  private static boolean isDay(TaggedTerm term) {
    return term.has(Tag.NUMERIC_VALUE) && DAY.matcher(term.bare()).matches();
  }
}
