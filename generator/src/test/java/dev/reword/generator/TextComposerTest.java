package dev.reword.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.transform.TransformRegistry;
import dev.reword.formats.reading.RuleFile;
import dev.reword.generator.TextLength.Measure;
import dev.reword.generator.settings.StepSpec;
import dev.reword.spi.GeneratedSentence;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextComposerTest {
  private final GeneratorOptions options =
      new GeneratorOptions(TransformRegistry.builtIn(JvmPlatform.INSTANCE));
  private final List<String> warnings = new ArrayList<>();

  private void useLexicon(String members) {
    options.lexicon = RuleFile.ofText("lexicon", "{'id': 'x', 'language': 'en', " + members + "}");
  }

  private List<List<OutputSentence>> compose(long seed, Measure measure, int count) {
    List<List<OutputSentence>> paragraphs = new ArrayList<>();
    GeneratorSetup setup = new GeneratorSetup(options, warnings::add);
    new TextComposer(setup, new SplittableRandom(seed), seed, warnings::add)
        .compose(new TextLength(measure, count), paragraphs::add);
    return paragraphs;
  }

  private List<String> texts(long seed, Measure measure, int count) {
    return compose(seed, measure, count).stream().map(OutputSentence::join).toList();
  }

  private String sentence() {
    return texts(1, Measure.SENTENCES, 1).get(0);
  }

  private List<GeneratedSentence> traceParagraphs(long seed, int count) {
    return compose(seed, Measure.PARAGRAPHS, count).stream()
        .flatMap(List::stream)
        .map(OutputSentence::trace)
        .toList();
  }

  @Test
  void aSeedGivesTheSameSentencesWithAndWithoutTransforms() {
    List<GeneratedSentence> plain = traceParagraphs(9, 3);
    options.steps = List.of(new StepSpec("pigLatin"));
    List<GeneratedSentence> coded = traceParagraphs(9, 3);
    assertThat(coded)
        .extracting(GeneratedSentence::tokens)
        .isEqualTo(plain.stream().map(GeneratedSentence::tokens).toList());
    assertThat(coded.get(0).text()).isNotEqualTo(plain.get(0).text());
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 140, 333, 5000})
  void fillsACountOfCharactersWithWholeSentences(int most) {
    assertThat(String.join("\n\n", texts(most, Measure.CHARACTERS, most)))
        .hasSizeBetween(most - 3, most)
        .matches("(?s)[A-Z].*[.?]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"6", "11", "24"})
  void meetsAnExactLength(String words) {
    options.settings.put("minWordsPerSentence", words);
    options.settings.put("maxWordsPerSentence", words);
    for (String sentence : texts(2, Measure.SENTENCES, 300)) {
      assertThat(sentence.split(" ")).hasSize(Integer.parseInt(words));
    }
  }

  @Test
  void endsAPatternThatNamesItselfManyTimes() {
    String many = "'NP:n', ".repeat(30);
    useLexicon("'patterns': {'n': {'type': 'nounPhrase', 'weight': 1e9, 'slots': [" + many + "]}}");
    options.settings.put("maxSentenceAttempts", "1");
    assertThat(sentence()).isNotEmpty();
    assertThat(warnings).singleElement().asString().contains("c.maxWords");
  }

  @Test
  void redrawsAParagraphThatLacksWhatIsRequired() {
    useLexicon(
        """
        'patterns': {'s': {'type': 'sentence', 'slots': ['NOUN.sg']}},
        'termSets': {'n': {'pos': 'noun', 'terms': [{'value': 'oak'}, {'value': 'elm'}]}},
        'constraints': [{'id': 'c', 'level': 'hard', 'scope': 'paragraph', 'type': 'required', 'target': 'elm'}]
        """);
    options.settings.put("type", "simpleDeclarative");
    options.settings.put("builtinPatternWeight", "0");
    assertThat(texts(1, Measure.PARAGRAPHS, 200))
        .hasSize(200)
        .allMatch(paragraph -> paragraph.contains("Elm"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void anArchetypeWinsOverABaseSettingButNotOverASetting() {
    useLexicon("'archetypes': {'a': {'overrides': {'questionRate': 1}}}");
    options.baseSettings.put("questionRate", "0");
    assertThat(sentence()).endsWith("?");
    options.settings.put("questionRate", "0");
    assertThat(sentence()).endsWith(".");
  }
}
