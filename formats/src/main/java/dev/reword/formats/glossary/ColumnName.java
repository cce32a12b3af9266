package dev.reword.formats.glossary;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cell, read as the name of its column.
 *
 * @param words in lower case
 */
record ColumnName(List<String> words) {
  /** What a column holds, with the names that say so. */
  @SuppressWarnings("ImmutableEnumChecker") // Its collections are never changed.
  enum Role {
    SOURCE(
        "find search source term",
        "word,phrase,original,old,from,avoid,instead of,wrong,incorrect"),
    TARGET(
        "replace replacement target preferred alternative suggestion translation",
        "use,use instead,new,to,right,correct"),
    DESCRIPTION("definition description meaning explanation", "part of speech");

    private final Set<String> plainNames;
    private final List<String> wholeCellNames;

    Role(String plainNames, String wholeCellNames) {
      this.plainNames = Text.wordSet(plainNames);
      this.wholeCellNames = Text.split(wholeCellNames, ',');
    }
  }

  /** How a cell names a role, from the surest way to none. */
  enum Fit {
    PLAIN_NAME,
    WHOLE_CELL_NAME,
    LAST_WORD,
    FIRST_WORD,
    /** A whole-cell name with a noun: "New term", "Word to avoid". */
    WITH_NOUN,
    NONE;

    boolean isPlain() {
      return this == PLAIN_NAME || this == LAST_WORD || this == FIRST_WORD;
    }

    boolean isWholeCell() {
      return this == PLAIN_NAME || this == WHOLE_CELL_NAME;
    }
  }

  private static final Set<String> NOUNS = Text.wordSet("term word phrase");
  private static final Set<String> REMARKS = Text.wordSet("note comment reason example id status");
  private static final Set<String> LANGUAGE_WORDS = Text.wordSet("language lang locale");

  static ColumnName of(String cell) {
    String name = cell.replace("(s)", "");
    ColumnName undivided = new ColumnName(wordsOf(Text.lower(name)));
    boolean isKnown =
        undivided.words.size() == 1
            && (undivided.fit(Role.SOURCE) != Fit.NONE || undivided.fit(Role.TARGET) != Fit.NONE);
    return isKnown ? undivided : new ColumnName(wordsOf(name));
  }

  private static List<String> wordsOf(String name) {
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Characters.isCapital(c) && Characters.isSmall(Text.before(name, i))) {
        spaced.append(' ');
      }
      spaced.append("_-/():".indexOf(c) >= 0 ? ' ' : c);
    }
    String text = Text.lower(spaced.toString());
    List<String> words = new ArrayList<>();
    Text.words(text).forEach(word -> words.add(word.of(text)));
    return words;
  }

  Fit fit(Role role) {
    if (words.isEmpty()) {
      return Fit.NONE;
    }
    if (words.size() == 1 && isAmong(last(), role.plainNames)) {
      return Fit.PLAIN_NAME;
    }
    if (role.wholeCellNames.contains(String.join(" ", words))) {
      return Fit.WHOLE_CELL_NAME;
    }
    // "Translation notes" and "Alternative meaning" are about replacements, but hold none.
    boolean isAboutTerms =
        role != Role.DESCRIPTION && (isRemark() || isAmong(last(), Role.DESCRIPTION.plainNames));
    if (namesLanguageColumn() || isAboutTerms) {
      return Fit.NONE;
    }
    if (isAmong(last(), role.plainNames)) {
      return Fit.LAST_WORD;
    }
    if (isAmong(words.get(0), role.plainNames)) {
      return Fit.FIRST_WORD;
    }
    return role.wholeCellNames.contains(besideNoun()) ? Fit.WITH_NOUN : Fit.NONE;
  }

  /** Whether the column holds notes, reasons and the like. */
  boolean isRemark() {
    return !words.isEmpty() && isAmong(last(), REMARKS);
  }

  /** Whether the column says in which language the terms of a role are: "source language". */
  boolean namesLanguageOf(Role role) {
    return namesLanguageColumn()
        && (words.contains(role == Role.SOURCE ? "source" : "target")
            || words.contains(role == Role.SOURCE ? "from" : "to"));
  }

  /** The code of the language that the cell names; null if it names none. */
  @Nullable String language() {
    return LanguageNames.codeOf(words);
  }

  private boolean namesLanguageColumn() {
    return words.stream().anyMatch(word -> isAmong(word, LANGUAGE_WORDS))
        && !isAmong(last(), NOUNS);
  }

  private String besideNoun() {
    if (words.size() == 2 && isAmong(last(), NOUNS)) {
      return words.get(0);
    }
    return words.size() == 3 && isAmong(words.get(0), NOUNS) && words.get(1).equals("to")
        ? last()
        : "";
  }

  private String last() {
    return words.get(words.size() - 1);
  }

  /** Also in the plural. */
  private static boolean isAmong(String word, Set<String> names) {
    int ending = word.endsWith("ches") ? 2 : 1;
    return names.contains(word)
        || (word.endsWith("s") && names.contains(word.substring(0, word.length() - ending)));
  }
}
