package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.spi.Transform;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformerTest {
  private static final Transform SHOUT =
      new Transform() {
        @Override
        public String id() {
          return "shout";
        }

        @Override
        public Map<String, Object> defaults() {
          return Map.of("mark", "!");
        }

        @Override
        public Step prepare(Map<String, Object> parameters) {
          return (tokens, random, trace) ->
              tokens.stream()
                  .map(
                      token ->
                          token.isOpenWord()
                              ? token.withValue(token.value() + parameters.get("mark"))
                              : token)
                  .toList();
        }
      };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      MARKDOWN | reverseWords | Dogs **chase** `x` [big cats](u). | Cats **big** `x` [chase dogs](u).
      MARKDOWN | pigLatin | > one¶> two <kbd>key</kbd> | > oneyay¶> otway <kbd>key</kbd>
      MARKDOWN | pirate | *Thank you*, a **friend**. | *Much obliged*, a **matey**.
      HTML | pigLatin | <p title="bird">caf&eacute; un<b>tie</b></p> | <p title="bird">afcay&eacute; unyay<b>ietay</b></p>
      HTML | pirate | <p>an <i>ocean</i> &amp; an&nbsp;enemy</p> | <p>a <i>briny deep</i> &amp; a&nbsp;scurvy dog</p>
      """)
  void changesOnlyProse(DocumentType type, String id, String input, String expected) {
    Transformer transformer =
        Transformer.builder().step(id).setting("pirate.interjectionRate", "0").build();
    for (String lineEnd : List.of("\n", "\r\n")) {
      assertThat(transformer.apply(input.replace("¶", lineEnd), type))
          .isEqualTo(expected.replace("¶", lineEnd));
    }
  }

  @Test
  void escapesWhatItWrites() {
    Transformer transformer =
        Transformer.builder().step("emoji", Map.of("rate", 1, "map", Map.of("love", "<3"))).build();
    assertThat(transformer.apply("<p>love</p>", DocumentType.HTML)).isEqualTo("<p>&lt;3</p>");
  }

  @Test
  void aStepAtTheEndLeavesEarlierStepsAsTheyWere() {
    String text = "Several tall geese stood silently beside the little gate.";
    Transformer.Builder builder = Transformer.builder().seed(4).step("leet");
    String alone = builder.build().apply(text, DocumentType.TEXT);
    assertThat(builder.step("mockCase").build().apply(text, DocumentType.TEXT))
        .isEqualToIgnoringCase(alone)
        .isNotEqualTo(alone);
  }

  @Test
  void runsACustomTransform() {
    Transforms registry = Transforms.standard().register(SHOUT);
    Transformer transformer =
        Transformer.builder()
            .transforms(registry)
            .step("shout")
            .step("pirate")
            .setting("shout.mark", "?")
            .setting("pirate.interjectionRate", "0")
            .seed(1)
            .build();
    assertThat(Transformer.join(transformer.run(Transformer.split("go NASA"))))
        .isEqualTo("go? NASA");
    assertThat(transformer.orderWarnings()).containsExactly("pirate is best run before shout");
    assertThatThrownBy(() -> registry.register(SHOUT)).hasMessageContaining("shout");
  }
}
