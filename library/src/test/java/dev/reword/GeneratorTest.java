package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.spi.GeneratedSentence;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneratorTest {

  private Generator.Builder lexicon(String members) {
    return Generator.builder()
        .lexicon(Lexicon.parse("{'id': 'x', 'language': 'en', " + members + "}"))
        .seed(1);
  }

  private Generator.Builder onlyPattern(String slots, String members) {
    return lexicon("'patterns': {'s': {'type': 'sentence', 'slots': [" + slots + "]}}, " + members)
        .setting("type", "simpleDeclarative")
        .setting("builtinPatternWeight", "0");
  }

  @Test
  void usesACustomCheckAndAWordSource() {
    Iterator<String> words = List.of("ox", "hour", "hour").iterator();
    Generator generator =
        onlyPattern(
                "'a', 'NOUN.sg'",
                "'invariants': [{'id': 'i', 'type': 'custom', 'scope': 'sentence', 'customFn': 'long'}]")
            .check("long", texts -> texts.get(0).length() > 6)
            .words((pos, random) -> words.next())
            .build();
    assertThat(generator.traceSentences(1))
        .singleElement()
        .returns("An hour.", GeneratedSentence::text)
        .returns(1, GeneratedSentence::retryCount);
  }

  @Test
  void passesOnSettingsTransformsAndLengths() {
    Generator.Builder builder = Generator.builder().seed(9).baseSetting("questionRate", "1");
    assertThat(builder.build().sentence()).endsWith("?");
    assertThat(builder.build().characters(140)).hasSizeBetween(137, 140);
    assertThat(builder.build().paragraphs(3).split("\n\n")).hasSize(3);
    List<String> sentences = new ArrayList<>();
    builder.build().sentences(4, sentences::add);
    assertThat(sentences).hasSize(4);
    String plain = builder.build().traceParagraphs(1).get(0).text();
    assertThat(builder.transform("pigLatin").build().traceParagraphs(1).get(0).text())
        .isNotEqualTo(plain);
  }

  @Test
  void givesALexiconsProblemsWithPathAndSeverity() {
    assertThat(Lexicon.parse("{'id': 3, 'language': 'en'}").problems())
        .singleElement()
        .returns("id", Lexicon.Problem::path)
        .returns(Severity.ERROR, Lexicon.Problem::severity);
    assertThat(Lexicon.builtIn("fable").problems())
        .noneMatch(problem -> problem.severity() == Severity.ERROR);
  }

  @Test
  void offersItsMorphology() {
    assertThat(
            List.of(
                Morphology.plural("bill of lading"),
                Morphology.thirdPerson("roll out"),
                Morphology.pastTense("go"),
                Morphology.pastParticiple("go"),
                Morphology.presentParticiple("run"),
                Morphology.article("hour")))
        .containsExactly("bills of lading", "rolls out", "went", "gone", "running", "an");
  }
}
