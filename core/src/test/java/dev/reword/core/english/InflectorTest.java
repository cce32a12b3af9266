package dev.reword.core.english;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.platform.JvmPlatform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InflectorTest {
  private static final Inflector INFLECTOR = new Inflector(JvmPlatform.INSTANCE);
  private static final Lemmatizer LEMMATIZER = new Lemmatizer(INFLECTOR, JvmPlatform.INSTANCE);

  @ParameterizedTest
  @CsvSource({
    "city, NNS, cities",
    "day, NNS, days",
    "box, NNS, boxes",
    "hero, NNS, heroes",
    "photo, NNS, photos",
    "human, NNS, humans",
    "fireman, NNS, firemen",
    "shelf, NNS, shelves",
    "stomach, NNS, stomachs",
    "crisis, NNS, crises",
    "criterion, NNS, criteria",
    "sheep, NNS, sheep",
    "class, NNS, classes",
    "go, VBZ, goes",
    "have, VBZ, has",
    "echo, VBZ, echoes",
    "try, VBZ, tries",
    "die, VBG, dying",
    "see, VBG, seeing",
    "stop, VBG, stopping",
    "open, VBG, opening",
    "panic, VBG, panicking",
    "quit, VBG, quitting",
    "begin, VBG, beginning",
    "debug, VBD, debugged",
    "travel, VBD, traveled",
    "show, VBN, shown",
    "choose, VBN, chosen",
    "bear, VBN, borne",
    "big, JJR, bigger",
    "happy, JJS, happiest",
    "shy, JJR, shyer",
    "simple, JJR, simpler",
    "good, JJS, best",
    "far, JJR, farther"
  })
  void inflectsAWordAndFindsItsLemmaAgain(String lemma, Form form, String inflected) {
    assertThat(INFLECTOR.inflect(lemma, form)).isEqualTo(inflected);
    assertThat(LEMMATIZER.lemma(inflected, form.name())).isEqualTo(lemma);
  }

  @ParameterizedTest
  @CsvSource({
    "point of view, NNS, points of view",
    "sister-in-law, NNS, sisters-in-law",
    "sign-in page, NNS, sign-in pages",
    "check-in, NNS, check-ins",
    "make use of, VBD, made use of",
    "double-check, VBG, double-checking",
    "real, JJR, more real",
    "tired, JJS, most tired",
    "politically correct, JJR, more politically correct",
    "iPhone, NNS, iPhones",
    "OS, NNS, OSs",
    "Person, NNS, People",
    "Go, VBD, Went"
  })
  void inflectsTheHeadOfAPhraseAndKeepsItsCapitals(String phrase, Form form, String inflected) {
    assertThat(INFLECTOR.inflect(phrase, form)).isEqualTo(inflected);
  }

  @Test
  void recognisesSpellingsThatItDoesNotWrite() {
    assertThat(INFLECTOR.spellings("travel", Form.VBD)).containsExactly("traveled", "travelled");
    assertThat(INFLECTOR.spellings("dream", Form.VBD)).containsExactly("dreamed", "dreamt");
    assertThat(INFLECTOR.spellings("big", Form.JJR)).containsExactly("bigger", "more big");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "n't, RB, not",
        "’s, VBZ, be",
        "'s, POS, 's",
        "wo, MD, will",
        "lied, VBD, lie",
        "saw, NN, saw",
        "saw, VBD, see",
        "travelled, VBN, travel",
        "faster, RBR, fast",
        "zorbled, VBD, zorble",
        "blorfies, NNS, blorfy",
        "zibbing, VBG, zib"
      })
  void findsLemmasOfContractionsAndUnknownWords(String word, String tag, String lemma) {
    assertThat(LEMMATIZER.lemma(word, tag)).isEqualTo(lemma);
  }
}
