package dev.reword.core.doubt;

import dev.reword.core.english.WordClass;
import dev.reword.core.english.WordSets;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The match is a name or part of one: "Kennedy Space Center", "Mr. Gray", "the Problems tab". */
final class NameDoubt implements DoubtCheck {
  /** Tells whether a word follows an honorific or a given name. */
  interface PersonTest {
    boolean followsPerson(WordCursor word);
  }

  /** How far back in a heading a surname marks the capitals after it as a name. */
  private static final int LONGEST_NAME = 3;

  private static final int LONGEST_ACRONYM = 2;

  private final WordSets words;
  private final WordSets holidays;
  private final WordSets placeWords;
  private final PersonalNames people;
  private final CapitalUse capitals;

  NameDoubt(Platform platform, WordSets words, PersonalNames people) {
    this.words = words;
    this.holidays = new WordSets(platform, "holidays.txt");
    this.placeWords = new WordSets(platform, "place-words.txt");
    this.people = people;
    this.capitals = new CapitalUse(words);
  }

  @Override
  public Doubt doubt() {
    return Doubt.NAME;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    if (isAcronym(match) || isPartOfProduct(match)) {
      return true;
    }
    List<WordCursor> suspects = unaskedCapitals(match.match(), match.sentence());
    if (suspects.isEmpty()) {
      return false;
    }
    if (capitals.isTitle(match.match().run().block(), match.sentence())) {
      return suspects.stream().anyMatch(this::isKnownName);
    }
    return suspects.stream()
        .anyMatch(word -> !capitals.opensSentence(word) || startsName(word, match.match()));
  }

  /** Every capital that is still undoubted opens a sentence, or stands in a title. */
  @Override
  public boolean fitsInDocument(Match match, DocumentFacts document) {
    if (LoweredWords.of(match).stream().anyMatch(word -> namesOf(document).hasWord(word))) {
      return true;
    }
    for (WordCursor word : unaskedCapitals(match, match.run().paragraph())) {
      if (words.has("function words", word.word())) {
        continue;
      }
      DocumentNames names = namesOf(document);
      if ((names.hasWord(word.word()) && !isVerbRule(match) && !word.word().endsWith("ing"))
          || names.hasPair(word.word(), word.wordRightAfter())
          || names.hasPair(word.wordRightBefore(), word.word())) {
        return true;
      }
    }
    return false;
  }

  private DocumentNames namesOf(DocumentFacts document) {
    return document.get(
        DocumentNames.class, whole -> new DocumentNames(whole, capitals, this::followsPerson));
  }

  /**
   * A rule of a style guide spells the "CLI" that it means, and still does not mean that of "the
   * GitHub CLI".
   */
  private boolean isPartOfProduct(MatchInSentence subject) {
    Match match = subject.match();
    if (!(match.rule().target() instanceof RuleTarget.Units)
        || !Capitals.startsWithCapital(subject.matched())
        || MechanicalChange.keepsLetters(subject.matched(), subject.replacement())
        || capitals.isTitle(match.run().block(), subject.sentence())) {
      return false;
    }
    WordCursor word = subject.asWord();
    return (!word.wordRightBefore().isEmpty() && looksLikeName(word.previous()))
        || (!word.wordRightAfter().isEmpty()
            && !capitals.opensSentence(word)
            && looksLikeName(word.next()));
  }

  private boolean looksLikeName(WordCursor word) {
    return Capitals.isFixed(word.word())
        ? !word.word().equals("I")
        : Capitals.isCapitalised(word.word())
            && (!capitals.opensSentence(word) || !words.has("function words", word.word()));
  }

  /** "PS" in ordinary text is no plural of "p", nor "US" a pronoun. */
  private static boolean isAcronym(MatchInSentence match) {
    WordCursor word = match.asWord();
    boolean amongSmall =
        Text.any(word.previous().word(), Characters::isSmall)
            || Text.any(word.next().word(), Characters::isSmall);
    return match.match().allCapitals()
        && match.matched().length() <= LONGEST_ACRONYM
        && match.match().rule().needsGrammar()
        && amongSmall
        && !isSpeltByRule(word.word(), match.match().rule());
  }

  /** The words with a capital that the edit would change, unless the rule asks for that capital. */
  private List<WordCursor> unaskedCapitals(Match match, Span limits) {
    String matched = match.matched();
    if (!Text.any(matched, Characters::isCapital) || meansNames(match)) {
      return List.of();
    }
    Set<String> kept = lowerCaseWords(match.chosen().text());
    List<WordCursor> suspects = new ArrayList<>();
    WordCursor word =
        new WordCursor(match.run().text(), limits, match.start(), match.start()).next();
    for (; !word.isEmpty() && word.start() < match.end(); word = word.next()) {
      if (Capitals.isCapitalised(word.word())
          && !kept.contains(word.lower())
          && !isSpeltByRule(word.word(), match.rule())) {
        suspects.add(word);
      }
    }
    return suspects;
  }

  /**
   * A rule that writes a name, mends only capitals, or asks for a tag of names knows what it does.
   */
  private boolean meansNames(Match match) {
    if (Capitals.startsWithCapital(match.chosen().wording().typed())
        && !match.chosen().wording().typed().startsWith("I ")) {
      return true;
    }
    if (!(match.rule().target() instanceof RuleTarget.Tokens tokens)) {
      return false;
    }
    String pattern = tokens.pattern().source();
    for (WordCursor word = WordCursor.firstIn(pattern, new Span(0, pattern.length()));
        !word.isEmpty();
        word = word.next()) {
      boolean isTag = word.gapBefore().endsWith("#") && !word.gapBefore().endsWith("!#");
      if ((isTag && !words.has("ordinary tags", word.word()))
          || word.word().equals("isTitleCase")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpeltByRule(String word, Rule rule) {
    // An inflected form shares at least its beginning with the phrase.
    String beginning = word.substring(0, Math.min(word.length(), 3));
    if (rule.target() instanceof RuleTarget.Phrases phrases) {
      return phrases.phrases().stream().anyMatch(phrase -> phrase.contains(beginning));
    }
    if (rule.target() instanceof RuleTarget.Expression expression) {
      return expression.regex().source().contains(beginning);
    }
    if (rule.target() instanceof RuleTarget.Units units) {
      Regex required = units.pattern().required();
      return required != null && required.source().contains(beginning);
    }
    return rule.target() instanceof RuleTarget.Tokens tokens
        && tokens.pattern().source().replace("#" + beginning, "").contains(beginning);
  }

  /** Whether the first word of a sentence goes on as a name, or is a person's. */
  private boolean startsName(WordCursor word, Match match) {
    String next = word.wordRightAfter();
    if (words.has("function words", word.word())) {
      return Capitals.isCapitalised(next) && words.has("styles of address", next);
    }
    if (capitals.opensQuotedTitle(word)) {
      return true;
    }
    if (isVerbRule(match) || CapitalUse.endsLikeVerb(word.lower()) || word.lower().endsWith("ly")) {
      return false;
    }
    boolean owns =
        word.gapAfter().length() == 1 && Characters.isApostrophe(word.gapAfter().charAt(0));
    boolean joined = List.of("of", "for").contains(next) || word.gapAfter().contains("&");
    return Capitals.isCapitalised(next)
        || (joined && word.end() == match.end() && isCapitalisedAfterLink(word))
        || (people.isGivenName(word.word()) && !people.isSurname(word.word()))
        || (people.isSurname(word.word()) && (owns || words.has("verbs of people", next)));
  }

  /** As in "Center of Excellence", "Labor of the Months" and "Gray & Sons". */
  private static boolean isCapitalisedAfterLink(WordCursor word) {
    WordCursor next = word.next();
    while (List.of("of", "for", "the", "a").contains(next.word())) {
      next = next.next();
    }
    return Capitals.isCapitalised(next.word());
  }

  private boolean isKnownName(WordCursor word) {
    if (followsPerson(word)
        || holidays.has(word.word() + " " + word.wordRightAfter())
        || words.has("styles of address", word.wordRightAfter())) {
      return true;
    }
    WordCursor earlier = word;
    for (int i = 0; i < LONGEST_NAME && Capitals.isCapitalised(earlier.wordRightBefore()); i++) {
      earlier = earlier.previous();
      if (people.isSurname(earlier.word()) && placeWords.has(word.word())) {
        return true;
      }
    }
    return false;
  }

  private boolean followsPerson(WordCursor word) {
    String previous = word.previous().word();
    return Capitals.isCapitalised(previous)
        && (words.has("honorifics", previous)
            || (people.isGivenName(word.wordRightBefore())
                && !words.has("function words", previous)));
  }

  /** The tagger has taken the match of such a rule for a verb, which no name is. */
  private static boolean isVerbRule(Match match) {
    return match.rule().inflects() == WordClass.VERB;
  }

  private static Set<String> lowerCaseWords(String text) {
    Set<String> found = new HashSet<>();
    Text.stretches(text, Characters::isLetterOrDigit)
        .forEach(word -> found.add(Text.lower(word.of(text))));
    return found;
  }
}
