package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MorphologyTest {
  @ParameterizedTest
  @CsvSource({
    "cats, cat",
    "Cities, City",
    "boxes, box",
    "glasses, glass",
    "knives, knife",
    "children, child",
    "people, person",
    "oxen, ox",
    "criteria, criterion",
    "analyses, analysis",
    "menus, menu",
    "topics, topic",
    "bills of lading, bill of lading",
    "mothers-in-law, mother-in-law",
    "APIs, API",
    "MICE, MOUSE",
    "webhooks, webhook",
    "movies, movie",
    "buses, bus",
    "women, woman"
  })
  void findsTheSingularOfAPlural(String plural, String singular) {
    assertThat(Morphology.singular(plural)).isEqualTo(singular);
    assertThat(Morphology.isPlural(plural)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cat",
        "glass",
        "bus",
        "gas",
        "lens",
        "news",
        "physics",
        "status",
        "analysis",
        "specimen",
        "sheep",
        "series",
        "iPhone",
        "bill of rights",
        ""
      })
  void leavesASingularAsItIs(String noun) {
    assertThat(Morphology.singular(noun)).isEqualTo(noun);
    assertThat(Morphology.isPlural(noun)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "went, go",
    "Gone, Go",
    "was, be",
    "has, have",
    "does, do",
    "running, run",
    "tries, try",
    "rolled out, roll out",
    "hoping, hope",
    "hopping, hop",
    "need, need",
    "feed, feed",
    "bring, bring",
    "pass, pass",
    "found, find",
    "lying, lie",
    "tweeted, tweet"
  })
  void findsTheBaseFormOfAVerb(String verb, String base) {
    assertThat(Morphology.baseForm(verb)).isEqualTo(base);
  }
}
