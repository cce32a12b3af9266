package dev.reword.grammar.tags;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tag of match syntax. A term with a tag has every tag above it. */
public enum Tag {
  NOUN,
  SINGULAR(NOUN),
  PROPER_NOUN(NOUN),
  PERSON(SINGULAR, PROPER_NOUN),
  FIRST_NAME(PERSON),
  MALE_NAME(FIRST_NAME),
  FEMALE_NAME(FIRST_NAME),
  LAST_NAME(PERSON),
  PLACE(SINGULAR),
  COUNTRY(PLACE, PROPER_NOUN),
  CITY(PLACE, PROPER_NOUN),
  REGION(PLACE, PROPER_NOUN),
  ADDRESS(PLACE),
  ORGANIZATION(PROPER_NOUN),
  SPORTS_TEAM(ORGANIZATION),
  COMPANY(ORGANIZATION),
  SCHOOL(ORGANIZATION),
  HONORIFIC(PERSON),
  PLURAL(NOUN),
  UNCOUNTABLE(NOUN),
  PRONOUN(NOUN),
  REFLEXIVE(PRONOUN),
  ACTOR(NOUN),
  ACTIVITY(NOUN),
  UNIT(NOUN),
  DEMONYM(PROPER_NOUN),
  POSSESSIVE(NOUN),
  VERB,
  PRESENT_TENSE(VERB),
  INFINITIVE(PRESENT_TENSE),
  GERUND(PRESENT_TENSE),
  PAST_TENSE(VERB),
  PERFECT_TENSE(VERB),
  FUTURE_PERFECT(VERB),
  PLUPERFECT(VERB),
  FUTURE_TENSE(VERB),
  COPULA(VERB),
  MODAL(VERB),
  PARTICIPLE(PAST_TENSE),
  PARTICLE(VERB),
  PHRASAL_VERB(VERB),
  AUXILIARY(VERB),
  IMPERATIVE(VERB),
  PASSIVE(VERB),
  VALUE,
  ORDINAL(VALUE),
  CARDINAL(VALUE),
  ROMAN_NUMERAL(CARDINAL),
  MULTIPLE(CARDINAL),
  FRACTION(VALUE),
  TEXT_VALUE(VALUE),
  NUMERIC_VALUE(VALUE),
  PERCENT(VALUE),
  MONEY(CARDINAL),
  NUMBER_RANGE,
  DATE,
  MONTH(DATE, NOUN),
  WEEK_DAY(DATE, NOUN),
  RELATIVE_DAY(DATE),
  YEAR(DATE, CARDINAL),
  DURATION(DATE, NOUN),
  TIME(DATE),
  HOLIDAY(DATE, NOUN),
  SEASON(DATE),
  TIMEZONE(DATE),
  FINANCIAL_QUARTER(DATE),
  ADJECTIVE,
  COMPARABLE(ADJECTIVE),
  COMPARATIVE(ADJECTIVE),
  SUPERLATIVE(ADJECTIVE),
  CONTRACTION,
  ADVERB,
  CURRENCY(NOUN),
  DETERMINER,
  CONJUNCTION,
  CONDITION,
  PREPOSITION,
  QUESTION_WORD,
  THERE,
  EXPRESSION,
  ABBREVIATION,
  URL,
  HASH_TAG,
  PHONE_NUMBER,
  AT_MENTION(NOUN),
  EMOJI,
  EMOTICON,
  EMAIL,
  NEGATIVE,
  ACRONYM(NOUN),
  HYPHENATED,
  SLASHED_TERM,
  PREFIX;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<Tag> parents;

  Tag(Tag... parents) {
    this.parents = List.of(parents);
  }

  /** The tag with a name such as {@code PastTense}, in any case; null if there is none. */
  public static @Nullable Tag named(String name) {
    return Stream.of(values())
        .filter(tag -> tag.title().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  /** The name as patterns write it. */
  public String title() {
    return Text.split(Text.lower(name()), '_').stream()
        .map(Capitals::capitalise)
        .collect(Collectors.joining());
  }

  /** Whether this is {@code other} or lies below it. */
  public boolean implies(Tag other) {
    return this == other || parents.stream().anyMatch(parent -> parent.implies(other));
  }

  void addTo(Set<Tag> tags) {
    if (tags.add(this)) {
      parents.forEach(parent -> parent.addTo(tags));
    }
  }
}
