package dev.reword.grammar.tags;

import dev.reword.core.english.WordClass;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.grammar.terms.WordLists;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tags of names: from lists, the longest phrase first, and from the words around a name. */
final class NameTags {
  private static final int LONGEST_NAME = 7;
  private static final int LONGEST_NAME_IN_SMALL_LETTERS = 3;

  /** Shorter words in small letters are mostly abbreviations. */
  private static final int SHORTEST_WORD_IN_SMALL_LETTERS = 4;

  /** Titles that also start the names of places and firms, as in King Street. */
  private static final Set<String> OTHER_TITLES =
      Text.wordSet(
          "prince princess king queen duke duchess emperor empress pope bishop rabbi imam sheikh aunt auntie uncle father sister brother governor mayor minister chancellor");

  private static final Set<String> SUFFIXES = Text.wordSet("jr sr esq");
  private static final Set<String> PLACE_OPENERS =
      Text.wordSet("river lake loch mount mt cape fort");
  private static final Set<String> STATE_CODES =
      Text.wordSet(
          """
          AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH
          NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY
          """);
  private static final Set<String> HONORIFICS =
      Text.wordSet(
          """
          mr mrs ms miss mx dr doctor prof professor sir dame lord lady rev reverend capt captain col
          colonel gen gov sen senator rep lt sgt hon president madam madame judge
          """);
  private static final Set<String> CONTINENTS =
      Set.of("africa", "antarctica", "asia", "europe", "oceania", "north america", "south america");
  private static final Set<String> STREETS =
      Text.wordSet("street st road rd avenue ave lane ln drive dr boulevard blvd way");
  private static final Set<String> FIRMS = Text.wordSet("inc ltd llc co corp corporation company");
  private static final Set<String> SCHOOLS = Text.wordSet("school college university academy");

  private record Listed(Predicate<String> has, Tag tag) {}

  /** Of two lists with one phrase, the earlier wins. */
  private static final List<Listed> LISTS =
      List.of(
          new Listed(WordLists.HOLIDAYS::has, Tag.HOLIDAY),
          new Listed(WordLists.COUNTRIES::has, Tag.COUNTRY),
          new Listed(CONTINENTS::contains, Tag.PLACE),
          new Listed(WordLists.CITIES::has, Tag.CITY),
          new Listed(WordLists.REGIONS::has, Tag.REGION),
          new Listed(WordLists.TEAMS::has, Tag.SPORTS_TEAM),
          new Listed(WordLists.ORGANIZATIONS::has, Tag.ORGANIZATION),
          new Listed(WordLists.MALE_NAMES::has, Tag.MALE_NAME),
          new Listed(WordLists.FEMALE_NAMES::has, Tag.FEMALE_NAME),
          new Listed(WordLists.COMPANIES::has, Tag.COMPANY));

  private static final List<Listed> LISTS_IN_SMALL_LETTERS =
      LISTS.stream()
          .filter(list -> list.tag.implies(Tag.PLACE) || list.tag.implies(Tag.PERSON))
          .toList();

  private NameTags() {}

  static void give(List<TaggedTerm> terms) {
    for (int i = 0; i < terms.size(); ) {
      i += terms.get(i).isCapitalised() ? giveListed(terms, i) : giveInSmallLetters(terms, i);
    }
    for (int start = 0; start < terms.size(); ) {
      int end = start;
      while (end < terms.size()
          && isNamePart(terms.get(end))
          && (end == start || continues(terms.get(end - 1)))) {
        end++;
      }
      if (end > start) {
        giveToRow(terms.subList(start, end));
      }
      start = Math.max(end, start + 1);
    }
    terms.forEach(NameTags::giveAfterName);
  }

  /** "Smith jr." and "Phoenix, AZ". */
  private static void giveAfterName(TaggedTerm term) {
    TaggedTerm before = term.previous();
    if (before.has(Tag.PERSON) && SUFFIXES.contains(term.bare())) {
      term.replaceWith(Tag.HONORIFIC);
    } else if (before.has(Tag.CITY)
        && before.word.post().startsWith(",")
        && STATE_CODES.contains(term.word.written().text())) {
      term.replaceWith(Tag.REGION);
    }
  }

  /** Like {@link #giveListed}, for a name of which at least one word is nothing else. */
  private static int giveInSmallLetters(List<TaggedTerm> terms, int start) {
    for (int length = Math.min(LONGEST_NAME_IN_SMALL_LETTERS, terms.size() - start);
        length > 0;
        length--) {
      List<TaggedTerm> words = terms.subList(start, start + length);
      String phrase = joinedWords(words);
      Tag tag = tagInSmallLetters(phrase);
      if (tag != null && words.stream().anyMatch(NameTags::isOnlyAName)) {
        if (tag == Tag.DEMONYM) {
          words.forEach(word -> word.add(tag));
        } else {
          nameAs(words, tag);
        }
        return length;
      }
    }
    return 1;
  }

  private static @Nullable Tag tagInSmallLetters(String phrase) {
    for (Listed list : LISTS_IN_SMALL_LETTERS) {
      if (list.has.test(phrase)) {
        return list.tag;
      }
    }
    return WordLists.DEMONYMS.has(phrase) ? Tag.DEMONYM : null;
  }

  private static boolean isOnlyAName(TaggedTerm word) {
    return word.bare().length() >= SHORTEST_WORD_IN_SMALL_LETTERS
        && !WordLists.ORDINARY_NAMES.has(word.bare());
  }

  /** Tags the longest listed name that starts at an index, and returns its length, or else 1. */
  private static int giveListed(List<TaggedTerm> terms, int start) {
    TaggedTerm first = terms.get(start);
    for (int length = Math.min(LONGEST_NAME, terms.size() - start); length > 0; length--) {
      List<TaggedTerm> words = terms.subList(start, start + length);
      String phrase = phraseOf(words);
      for (Listed list : phrase.isEmpty() ? List.<Listed>of() : LISTS) {
        if ((length > 1 || first.is("NNP", "NNPS")) && list.has.test(phrase)) {
          nameAs(words, list.tag);
          return length;
        }
      }
      if (isDemonym(phrase)) {
        words.forEach(word -> word.add(Tag.DEMONYM));
        return length;
      }
    }
    return 1;
  }

  private static String phraseOf(List<TaggedTerm> words) {
    TaggedTerm last = words.get(words.size() - 1);
    boolean endsLikeName = last.isCapitalised() || Characters.isDigit(Text.at(last.bare(), 0));
    return endsLikeName ? joinedWords(words) : "";
  }

  /** Empty if punctuation divides the words. */
  private static String joinedWords(List<TaggedTerm> words) {
    StringBuilder phrase = new StringBuilder();
    for (TaggedTerm word : words.subList(0, words.size() - 1)) {
      if (word.joined() == TaggedTerm.NOTHING) {
        return "";
      }
      phrase.append(word.word.normal()).append(' ');
    }
    return phrase + words.get(words.size() - 1).bare();
  }

  private static boolean isDemonym(String phrase) {
    return WordLists.DEMONYMS.has(phrase)
        || (phrase.endsWith("s")
            && WordLists.DEMONYMS.has(phrase.substring(0, phrase.length() - 1)));
  }

  /** A row of capitalised words that no list covers whole is told by its first and last words. */
  private static void giveToRow(List<TaggedTerm> row) {
    TaggedTerm first = row.get(0);
    TaggedTerm last = row.get(row.size() - 1);
    TaggedTerm before = first.previous();
    if (first.bare().equals("university")
        && last.joined().bare().equals("of")
        && last.next().joined().isCapitalised()) {
      nameAs(List.of(last, last.next()), Tag.SCHOOL);
    } else if (before.has(Tag.SCHOOL) && before.bare().equals("of")) {
      nameAs(row, Tag.SCHOOL);
    } else if (row.size() == 1) {
      giveToLoneName(first);
    } else if (STREETS.contains(last.bare()) && before.has(Tag.NUMERIC_VALUE)) {
      row.forEach(word -> word.replaceWith(Tag.ADDRESS, Tag.PROPER_NOUN));
      before.add(Tag.ADDRESS);
    } else if (FIRMS.contains(last.bare()) || SCHOOLS.contains(last.bare())) {
      nameAs(row, FIRMS.contains(last.bare()) ? Tag.COMPANY : Tag.SCHOOL);
    } else if (PLACE_OPENERS.contains(first.bare())
        && !isListedWhole(row)
        && !hasOrganizationWord(row)) {
      nameAs(row, Tag.PLACE);
    } else if (!isListedWhole(row)) {
      giveToLongName(SUFFIXES.contains(last.bare()) ? row.subList(0, row.size() - 1) : row);
    }
  }

  private static void giveToLoneName(TaggedTerm name) {
    String word = name.bare();
    if (isUnlisted(name)
        && !name.has(Tag.DEMONYM)
        && !DateTags.namesDate(word)
        && WordLists.FAMILY_NAMES.has(word)) {
      name.replaceWith(Tag.LAST_NAME);
    }
  }

  private static void giveToLongName(List<TaggedTerm> row) {
    int start = 0;
    while (start < row.size() - 1 && !startsPerson(row.get(start))) {
      start++;
    }
    TaggedTerm last = row.get(row.size() - 1);
    boolean titled = HONORIFICS.contains(row.get(start).bare()) && start < row.size() - 1;
    if (!titled && hasOrganizationWord(row)) {
      nameAs(row, Tag.ORGANIZATION);
    } else if (!titled
        && WordLists.PLACE_WORDS.has(last.bare())
        && !(start == 0 && WordLists.FAMILY_NAMES.has(last.bare()))) {
      nameAs(row, Tag.PLACE);
    } else if (start < row.size() - 1 && !DateTags.namesDate(last.bare())) {
      row.subList(start, row.size() - 1).forEach(word -> word.replaceWith(givenNameTag(word)));
      boolean isGivenName =
          OTHER_TITLES.contains(last.previous().bare()) && last.has(Tag.FIRST_NAME);
      last.replaceWith(isGivenName ? givenNameTag(last) : Tag.LAST_NAME);
    }
  }

  private static boolean hasOrganizationWord(List<TaggedTerm> row) {
    return row.stream().skip(1).anyMatch(word -> WordLists.ORGANIZATION_WORDS.has(word.bare()));
  }

  private static boolean startsPerson(TaggedTerm word) {
    if (givenNameTag(word) != Tag.PERSON || isInitial(word)) {
      return true;
    }
    TaggedTerm next = word.joined();
    return (isInitial(next) || WordLists.FAMILY_NAMES.has(next.bare()))
        && isUnlisted(word)
        && Stream.of(WordClass.values())
            .noneMatch(kind -> EnglishTables.lemmatizer().knows(word.lemma(), kind));
  }

  private static boolean isInitial(TaggedTerm word) {
    return word.isCapitalised()
        && word.bare().length() == 1
        && word.word.post().startsWith(".")
        && isNamePart(word.joined());
  }

  private static Tag givenNameTag(TaggedTerm word) {
    if (HONORIFICS.contains(word.bare()) || OTHER_TITLES.contains(word.bare())) {
      return Tag.HONORIFIC;
    }
    if (WordLists.MALE_NAMES.has(word.bare())) {
      return Tag.MALE_NAME;
    }
    return WordLists.FEMALE_NAMES.has(word.bare()) ? Tag.FEMALE_NAME : Tag.PERSON;
  }

  private static boolean isListedWhole(List<TaggedTerm> row) {
    String phrase = phraseOf(row);
    return isDemonym(phrase) || LISTS.stream().anyMatch(list -> list.has.test(phrase));
  }

  private static boolean isUnlisted(TaggedTerm word) {
    return Stream.of(Tag.PERSON, Tag.PLACE, Tag.ORGANIZATION, Tag.HOLIDAY).noneMatch(word::has);
  }

  private static boolean isNamePart(TaggedTerm word) {
    return word.isCapitalised() && (word.has(Tag.PROPER_NOUN) || HONORIFICS.contains(word.bare()));
  }

  private static boolean continues(TaggedTerm word) {
    return word.joined() != TaggedTerm.NOTHING && word.word.possessiveLength() == 0;
  }

  private static void nameAs(List<TaggedTerm> words, Tag tag) {
    for (TaggedTerm word : words) {
      word.replaceWith(tag, Tag.PROPER_NOUN);
      word.addIf(!word.has(Tag.SINGULAR), word.is("NNPS", "NNS") ? Tag.PLURAL : Tag.SINGULAR);
    }
  }
}
