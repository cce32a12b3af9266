package dev.reword;

import static dev.reword.Rewriting.rules;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The repairs that depend on the tagger, on markup, or on several rules. */
class RepairsWithEveryRuleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          find: log, replace: log file, inflect: noun | Read the logs. | Read the log files.
          find: key, replace: API key, inflect: noun | a key, two keys | an API key, two API keys
          find: keys, replace: API keys, case: exact | the api keys | the api API keys
          find: child, replace: kids, inflect: noun | the child's toy | the kids' toy
          find: suggestion, replace: advice, inflect: noun | She gave a suggestion. | She gave advice.
          match: child, replace: kids | the child's bed | the kids' bed
          match: children, replace: kids | the children's bed | the kids' bed
          match: kids, replace: children | the kids' toy | the children's toy
          match: manager, replace: boss | the manager's door | the boss's door
          regex: child(ren)?, replace: kids | the children's toy | the kids' toy
          match: dr, replace: doctor | Ask Dr. Reed now. | Ask Doctor Reed now.
          match: Dr., replace: Doctor | Ask Dr. Reed or the Dr. | Ask Doctor Reed or the Doctor.
          match: F.B.I., replace: FBI | Call the F.B.I. Then sit. | Call the FBI. Then sit.
          match: F.B.I., replace: FBI | The F.B.I. met the F.B.I. | The FBI met the FBI.
          match: etc., replace: and so on | Ink, etc. is, etc. | Ink, and so on is, and so on.
          match: Doctor, replace: Dr. | Ask the Doctor. | Ask the Dr.
          """)
  void mendsOnceAndForAll(String rule, String input, String expected) {
    Rewriter rewriter = rules("{" + rule + "}").withDoubtful(true);
    assertThat(rewriter.apply(input, DocumentType.TEXT)).isEqualTo(expected);
    assertThat(rewriter.apply(expected, DocumentType.TEXT)).isEqualTo(expected);
  }

  @Test
  void anArticleAtTheEndOfAReplacementAgreesWithTheNextEdit() {
    Rewriter rewriter =
        rules(
            "{find: this kind of, replace: such a}, {find: very, replace: ''}, {find: big, replace: enormous}");
    assertThat(
            rewriter.apply("this kind of big gate, this kind of very old gate", DocumentType.TEXT))
        .isEqualTo("such an enormous gate, such an old gate");
  }

  @Test
  void anArticleStaysWhereTheMarkupDeclaresAnotherLanguage() {
    assertThat(
            rules("{find: pear, replace: apple}")
                .apply(
                    "<p lang=fr>a pear<p lang=en-GB>a pear<p lang=en>Voy a pear",
                    DocumentType.HTML))
        .isEqualTo("<p lang=fr>a apple<p lang=en-GB>an apple<p lang=en>Voy a apple");
  }

  @Test
  void anArticleStaysOnALineThatACommentSwitchesOff() {
    String comment = "<!-- reword-disable-next-line -->\n";
    assertThat(
            rules("{find: pear, replace: apple}")
                .apply(comment + "Eat a\npear, a pear.", DocumentType.MARKDOWN))
        .isEqualTo(comment + "Eat a\napple, an apple.");
  }

  @Test
  void aStopBeforeCodeEndsNoSentence() {
    assertThat(
            rules("{find: etc., replace: and so on}")
                .apply("Pens, etc. `Ink` too, *etc.*", DocumentType.MARKDOWN))
        .isEqualTo("Pens, and so on `Ink` too, *and so on.*");
  }

  @Test
  void aVariableIsNoArticle() {
    assertThat(
            rules("{find: and, replace: or}, {find: has, replace: owns}")
                .apply("Swap a and b if a has none.", DocumentType.TEXT))
        .isEqualTo("Swap a or b if a owns none.");
  }
}
