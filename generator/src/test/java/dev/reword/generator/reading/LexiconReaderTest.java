package dev.reword.generator.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.transform.TransformRegistry;
import dev.reword.formats.reading.RuleFile;
import dev.reword.generator.BuiltInLexicons;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LexiconReaderTest {
  private static List<LexiconProblem> problemsOf(RuleFile lexicon) {
    return LexiconReader.read(lexicon, TransformRegistry.builtIn(JvmPlatform.INSTANCE), Map.of())
        .problems();
  }

  @Test
  void reportsEveryProblemByPath() {
    String json =
        "{'id': 3, 'termSets': {'a': {'pos': 'noun', 'terms': [{'value': 'x', 'weight': '2'}]}}, 'relations': [7]}";
    assertThat(problemsOf(RuleFile.ofText("lexicon", json)))
        .extracting(LexiconProblem::path)
        .containsExactly("id", "language", "termSets.a.terms[0].weight", "relations[0]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fable", "harbour", "status-report"})
  void theBuiltInLexiconsHaveNoErrors(String name) {
    assertThat(problemsOf(BuiltInLexicons.named(name)))
        .noneMatch(problem -> problem.level() == LexiconProblem.Level.ERROR);
  }
}
