package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.spi.GeneratedSentence;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  private final List<String> warnings = new ArrayList<>();

  private Generator.Builder lexicon(String members) {
    return Generator.builder()
        .lexicon(Lexicon.parse("{'id': 'x', 'language': 'en', " + members + "}"))
        .seed(1)
        .onWarning(warnings::add);
  }

  private Generator.Builder onlyPattern(String slots, String members) {
    return lexicon("'patterns': {'s': {'type': 'sentence', 'slots': [" + slots + "]}}, " + members)
        .setting("type", "simpleDeclarative")
        .setting("builtinPatternWeight", "0");
  }

  @Test
  void aSeedGivesTheSameSentencesWithAndWithoutTransforms() {
    Generator.Builder builder = Generator.builder().seed(9);
    List<GeneratedSentence> plain = builder.build().traceParagraphs(3);
    List<GeneratedSentence> coded = builder.transform("pigLatin").build().traceParagraphs(3);
    assertThat(coded)
        .extracting(GeneratedSentence::tokens)
        .isEqualTo(plain.stream().map(GeneratedSentence::tokens).toList());
    assertThat(coded.get(0).text()).isNotEqualTo(plain.get(0).text());
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 140, 333, 5000})
  void fillsACountOfCharactersWithWholeSentences(int most) {
    assertThat(Generator.builder().seed(most).build().characters(most))
        .hasSizeBetween(most - 3, most)
        .matches("(?s)[A-Z].*[.?]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"6", "11", "24"})
  void meetsAnExactLength(String words) {
    Generator.builder()
        .seed(2)
        .setting("minWordsPerSentence", words)
        .setting("maxWordsPerSentence", words)
        .build()
        .sentences(
            300, sentence -> assertThat(sentence.split(" ")).hasSize(Integer.parseInt(words)));
  }

  @Test
  void endsAPatternThatNamesItselfManyTimes() {
    String many = "'NP:n', ".repeat(30);
    Generator generator =
        lexicon("'patterns': {'n': {'type': 'nounPhrase', 'weight': 1e9, 'slots': [" + many + "]}}")
            .setting("maxSentenceAttempts", "1")
            .build();
    assertThat(generator.sentence()).isNotEmpty();
    assertThat(warnings).singleElement().asString().contains("c.maxWords");
  }

  @Test
  void redrawsAParagraphThatLacksWhatIsRequired() {
    Generator generator =
        onlyPattern(
                "'NOUN.sg'",
                """
        'termSets': {'n': {'pos': 'noun', 'terms': [{'value': 'oak'}, {'value': 'elm'}]}},
        'constraints': [{'id': 'c', 'level': 'hard', 'scope': 'paragraph', 'type': 'required', 'target': 'elm'}]
        """)
            .build();
    assertThat(generator.paragraphs(200).split("\n\n"))
        .hasSize(200)
        .allMatch(paragraph -> paragraph.contains("Elm"));
    assertThat(warnings).isEmpty();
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
  void anArchetypeWinsOverABaseSettingButNotOverASetting() {
    Generator.Builder builder =
        lexicon("'archetypes': {'a': {'overrides': {'questionRate': 1}}}")
            .baseSetting("questionRate", "0");
    assertThat(builder.build().sentence()).endsWith("?");
    assertThat(builder.setting("questionRate", "0").build().sentence()).endsWith(".");
  }

  @Test
  void reportsEveryProblemByPath() {
    assertThat(
            Lexicon.parse(
                    "{'id': 3, 'termSets': {'a': {'pos': 'noun', 'terms': [{'value': 'x', 'weight': '2'}]}}, 'relations': [7]}")
                .problems())
        .extracting(Lexicon.Problem::path)
        .containsExactly("id", "language", "termSets.a.terms[0].weight", "relations[0]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fable", "harbour", "status-report"})
  void theBuiltInLexiconsHaveNoErrors(String name) {
    assertThat(Lexicon.builtIn(name).problems())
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
