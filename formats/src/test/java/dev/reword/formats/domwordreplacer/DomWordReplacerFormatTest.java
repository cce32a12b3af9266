package dev.reword.formats.domwordreplacer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.formats.TestRewriter;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomWordReplacerFormatTest {
  private static final String DICTIONARY =
      "{'terms': [{'terms': {'a': ['lorry'], 'b': ['truck']}}]}";

  @ParameterizedTest
  @CsvSource({
    "tagName, script",
    "tagName, b onclick=x",
    "css, </STYLE><script>",
    "keepSameCase, yes",
    "termclas, x"
  })
  void refusesASettingThatIsUnfit(String name, String value) {
    assertThatThrownBy(
            () ->
                TestRewriter.ofFiles(
                    Map.of("from", "a", "to", "b", name, value), "d.json", DICTIONARY))
        .hasMessageContaining(name);
  }
}
