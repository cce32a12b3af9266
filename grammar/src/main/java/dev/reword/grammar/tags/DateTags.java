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
  private static final Set<String> BEFORE_YEARS = Text.wordSet("in since until till during circa");
  private static final Set<String> BEFORE_YEARS_OR_COUNTS =
      Text.wordSet("by of from before after between");
  private static final Set<String> BETWEEN_YEARS = Text.wordSet("and or to through");
  private static final Set<String> ZONE_KINDS = Text.wordSet("standard daylight summer mean");
  private static final Set<String> ZONE_NAMES =
      Text.wordSet("eastern central mountain pacific atlantic european universal");

  /** Months that are no other word in small letters. */
  private static final Set<String> PLAIN_MONTHS =
      Text.wordSet("january february april june july september october november december");

  private static final Pattern OFFSET_ZONE =
      Pattern.compile("(?:UTC|GMT)[+−-]\\d{1,2}(?::?\\d\\d)?");
  private static final Pattern RECENT_YEAR = Pattern.compile("(?:1[89]|20)\\d\\d");
  private static final Pattern YEAR = Pattern.compile("1\\d{3}|20\\d\\d");
  private static final Pattern DAY = Pattern.compile("(?:0?[1-9]|[12]\\d|3[01])(?:st|nd|rd|th)?");

  private DateTags() {}

  static boolean namesDate(String word) {
    return MONTHS.contains(word) || WEEK_DAYS.contains(word);
  }

  static boolean isDuration(String word) {
    return DURATIONS.contains(word);
  }

  static void give(TaggedTerm term) {
    String word = term.bare();
    String singular = term.singular();
    TaggedTerm before = term.previous();
    if (isMonth(term)) {
      term.replaceWith(Tag.MONTH, Tag.PROPER_NOUN, Tag.SINGULAR);
      before.addIf(isDay(before) && term.joinsPrevious(), Tag.DATE);
      term.joined().addIf(isDay(term.joined()), Tag.DATE);
      giveDayBeforeOf(before);
    } else if (WEEK_DAYS.contains(singular)) {
      term.makeNoun(Tag.WEEK_DAY);
    }
    boolean noun = term.has(Tag.NOUN);
    term.addIf(RELATIVE_DAYS.contains(word), Tag.RELATIVE_DAY);
    term.addIf(noun && !term.has(Tag.HOLIDAY) && DURATIONS.contains(singular), Tag.DURATION);
    term.addIf(noun && SEASONS.contains(singular), Tag.SEASON);
    giveTimezone(term);
    term.addIf(List.of("q1", "q2", "q3", "q4").contains(word), Tag.FINANCIAL_QUARTER);
    term.addIf(word.equals("noon") || word.equals("midnight"), Tag.TIME);
    boolean endsTime =
        word.equals("o'clock")
            ? before.has(Tag.CARDINAL)
            : (word.equals("am") || word.equals("pm")) && (before.has(Tag.TIME) || isDay(before));
    if (endsTime) {
      before.replaceWith(Tag.TIME);
      term.replaceWith(Tag.TIME);
    }
    if (term.has(Tag.NUMERIC_VALUE) && YEAR.matcher(term.word.written().text()).matches()) {
      term.addIf(isYear(term), Tag.YEAR);
    }
  }

  private static boolean isYear(TaggedTerm number) {
    TaggedTerm before = number.previous();
    TaggedTerm next = number.joined();
    if (before.has(Tag.MONTH) || (before.has(Tag.DATE) && isDay(before))) {
      return true;
    }
    if (next.has(Tag.UNIT) || next.has(Tag.CURRENCY)) {
      return false;
    }
    if (before.is("DT", "PRP$") || before.word.possessiveLength() > 0) {
      return next.is("NN", "NNP") && RECENT_YEAR.matcher(number.bare()).matches();
    }
    boolean isCount = next.is("NNS") || (next.is("JJ") && next.joined().is("NNS"));
    boolean followsYear =
        before.has(Tag.YEAR)
            || (BETWEEN_YEARS.contains(before.bare()) && before.previous().has(Tag.YEAR));
    return BEFORE_YEARS.contains(before.bare())
        || (!isCount && (followsYear || BEFORE_YEARS_OR_COUNTS.contains(before.bare())));
  }

  /** "the twenty-fifth of May", given the word before the month. */
  private static void giveDayBeforeOf(TaggedTerm of) {
    TaggedTerm day = of.previous();
    if (of.bare().equals("of") && day.has(Tag.ORDINAL) && of.joinsPrevious()) {
      of.add(Tag.DATE);
      day.add(Tag.DATE);
      day.previous().addIf(day.previous().has(Tag.TEXT_VALUE) && day.joinsPrevious(), Tag.DATE);
    }
  }

  private static void giveTimezone(TaggedTerm term) {
    String written = term.word.written().text();
    term.addIf(TIMEZONES.contains(written) || OFFSET_ZONE.matcher(written).matches(), Tag.TIMEZONE);
    if (!term.bare().equals("time") || !term.joinsPrevious()) {
      return;
    }
    TaggedTerm name =
        ZONE_KINDS.contains(term.previous().bare()) ? term.previous().previous() : term.previous();
    boolean isNamed =
        ZONE_NAMES.contains(name.bare()) || (name != term.previous() && name.has(Tag.PROPER_NOUN));
    if (isNamed && name.isCapitalised()) {
      TaggedTerm first = ZONE_NAMES.contains(name.previous().bare()) ? name.previous() : name;
      List.of(first, name, term.previous(), term).forEach(word -> word.add(Tag.TIMEZONE));
    }
  }

  /** April Jones and Mrs March are people. */
  private static boolean isMonth(TaggedTerm term) {
    boolean inName =
        term.has(Tag.PERSON)
            && ((term.previous().has(Tag.PERSON) && term.has(Tag.LAST_NAME))
                || term.joined().has(Tag.LAST_NAME));
    boolean mayBeMonth =
        term.isCapitalised()
            ? MONTHS.contains(term.bare()) && !term.has(Tag.VERB)
            : PLAIN_MONTHS.contains(term.bare());
    return mayBeMonth && !inName;
  }

  private static boolean isDay(TaggedTerm term) {
    return term.has(Tag.NUMERIC_VALUE) && DAY.matcher(term.bare()).matches();
  }
}
