package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LanguageDoubtTest {
  private static final String TEXT = "El color del mar es azul. The color of the café is blue.";

  @Test
  void aValeRuleLeavesTheSentencesOfAnotherLanguage() {
    String style = "extends: substitution\nmessage: Use %s\nswap:\n  color: colour\n";
    assertThat(TestRewriter.ofFiles("Spelling.yml", style).apply(TEXT))
        .isEqualTo("El color del mar es azul. The colour of the café is blue.");
  }

  @Test
  void aPlainRuleHoldsInAnyLanguage() {
    assertThat(TestRewriter.replacing("color", "colour").apply(TEXT))
        .isEqualTo("El colour del mar es azul. The colour of the café is blue.");
  }
}
