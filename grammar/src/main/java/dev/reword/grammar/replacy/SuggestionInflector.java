package dev.reword.grammar.replacy;

import dev.reword.core.english.Form;
import dev.reword.core.english.FormsOfBe;
import dev.reword.core.english.Inflector;
import dev.reword.core.english.Lemmatizer;
import dev.reword.core.english.WordClass;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.terms.EnglishTables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the options of suggestions into other forms.
 *
 * @param lookup for each lemma, its forms by Penn tag, which override the inflector
 */
record SuggestionInflector(Map<String, Map<String, String>> lookup) {
  private static final List<String> NOUN = List.of("NN", "NNS");
  private static final List<String> VERB = List.of("VB", "VBP", "VBZ", "VBD", "VBN", "VBG");
  private static final List<String> ADJECTIVE = List.of("JJ", "JJR", "JJS");
  private static final Map<String, List<String>> BY_PART_OF_SPEECH =
      Map.of(
          "NOUN",
          NOUN,
          "PROPN",
          NOUN,
          "VERB",
          VERB,
          "AUX",
          VERB,
          "ADJ",
          ADJECTIVE,
          "ADV",
          List.of("RB", "RBR", "RBS"));

  /**
   * What an option is inflected beside.
   *
   * @param source the token whose text the option is, if it is one
   * @param model the token whose form is being copied
   * @param first the first token of the match
   */
  record Setting(
      @Nullable ParagraphToken source, @Nullable ParagraphToken model, ParagraphToken first) {}

  static boolean isPennTag(String name) {
    return name.equals("MD") || formOf(name) != null;
  }

  static boolean isKnown(String inflection) {
    return isPennTag(inflection)
        || BY_PART_OF_SPEECH.containsKey(inflection)
        || inflection.equals("ALL");
  }

  /** The forms that a value of {@code INFLECTION} asks for. */
  List<String> all(String option, String inflection, Setting setting) {
    List<String> tags =
        isPennTag(inflection)
            ? List.of(inflection)
            : BY_PART_OF_SPEECH.getOrDefault(inflection, List.of());
    if (tags.isEmpty()) {
      tags =
          Stream.of(WordClass.values())
              .filter(
                  wordClass ->
                      EnglishTables.lemmatizer()
                          .knows(
                              lemma(headOf(option, wordClass).of(option), wordClass, null),
                              wordClass))
              .flatMap(wordClass -> wordClass.forms().stream().map(Form::name))
              .toList();
    }
    return tags.isEmpty()
        ? List.of(option)
        : tags.stream().map(tag -> one(option, tag, setting)).toList();
  }

  /** The option in the form of a Penn tag; unchanged if that tag has no forms. */
  String one(String option, String tag, Setting setting) {
    Form form = formOf(tag);
    Span head = headOf(option, form == null ? WordClass.VERB : form.wordClass());
    String word = head.of(option);
    if (!Text.any(word, Characters::isLetter)) {
      return option;
    }
    String lemma = form == null ? Text.lower(word) : lemma(word, form.wordClass(), setting.source);
    String inflected = listed(lemma, tag);
    if (inflected == null && form != null) {
      inflected = inflect(lemma, form, tag, setting);
    }
    return inflected == null
        ? option
        : option.substring(0, head.start())
            + inCaseOf(word, inflected, form)
            + option.substring(head.end());
  }

  /** Whether two words are forms of one. */
  static boolean shareLemma(String first, String second) {
    return Stream.of(WordClass.values())
        .anyMatch(
            wordClass -> lemma(first, wordClass, null).equals(lemma(second, wordClass, null)));
  }

  private static @Nullable Form formOf(String tag) {
    return Form.ofTag(tag.replace("NNP", "NN").replace("RB", "JJ"));
  }

  private static Span headOf(String option, WordClass wordClass) {
    return Inflector.head(option, wordClass == WordClass.VERB ? wordClass : WordClass.ADJECTIVE);
  }

  private @Nullable String listed(String lemma, String tag) {
    return lookup.entrySet().stream()
        .filter(entry -> entry.getKey().equals(lemma) || entry.getValue().containsValue(lemma))
        .map(entry -> entry.getValue().get(tag))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static String inflect(String lemma, Form form, String tag, Setting setting) {
    List<String> spellings = EnglishTables.inflector().spellings(lemma, form);
    if (tag.startsWith("RB") && lemma.endsWith("ly") && !lemma.equals("early")) {
      return spellings.get(spellings.size() - 1);
    }
    if (!lemma.equals("be")) {
      return spellings.get(0);
    }
    String model = setting.model == null ? "" : TokenSpelling.norm(setting.model);
    return FormsOfBe.agreeing(spellings, model, setting.first.taggedBefore());
  }

  /** The tagger's reading counts where there is one. Otherwise a dictionary word is a lemma. */
  private static String lemma(
      String written, WordClass wordClass, @Nullable ParagraphToken source) {
    String word = Text.lower(ParagraphToken.straight(written));
    Form tagged = source != null && source.lower().equals(word) ? formOf(source.tag()) : null;
    if (source != null
        && tagged != null
        && tagged.wordClass() == wordClass
        && !source.lemma().equals(word)) {
      return source.lemma();
    }
    Lemmatizer lemmatizer = EnglishTables.lemmatizer();
    // The dictionary also lists "larger" and "teeth".
    boolean trustsDictionary =
        wordClass == WordClass.VERB || (wordClass == WordClass.NOUN && word.endsWith("s"));
    if (trustsDictionary && lemmatizer.knows(word, wordClass)) {
      return word;
    }
    for (Form form : wordClass.forms()) {
      String lemma = lemmatizer.lemma(word, form.name());
      boolean plausible =
          lemmatizer.knows(lemma, wordClass)
              || (wordClass != WordClass.ADJECTIVE && !lemmatizer.knows(word, wordClass));
      if (!lemma.equals(word) && plausible) {
        return lemma;
      }
    }
    return word;
  }

  private static String inCaseOf(String word, String inflected, @Nullable Form form) {
    boolean acronymPlural = form == Form.NNS && inflected.equalsIgnoreCase(word + "s");
    return Capitals.isAllCapitals(word) && !acronymPlural
        ? Text.upper(inflected)
        : Inflector.withCapitalsOf(word, inflected);
  }
}
