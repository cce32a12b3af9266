package dev.reword.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plain rule mends around its edit. */
class RepairsTest {
  private static void assertRewritesOnce(
      String find, String replace, String input, String expected) {
    TestRewriter rewriter = TestRewriter.replacing(find, replace);
    assertThat(rewriter.apply(input)).isEqualTo(expected);
    assertThat(rewriter.apply(expected)).as("a second run").isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          casa | escuela | Voy a casa. Buy a casa. | Voy a escuela. Buy an escuela.
          Berlin | Hamburg | Ich denke an Berlin. | Ich denke an Hamburg.
          SQL query | SQL statement | a SQL query, an SQL query | a SQL statement, an SQL statement
          herb garden | Herb bed | an herb garden | an Herb bed
          hat | hatbox | an hat | a hatbox
          """)
  void repairsArticlesOnlyInEnglishAndOnlyForANewWord(
      String find, String replace, String input, String expected) {
    assertRewritesOnce(find, replace, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          this kind of | such a | this kind of "old" gate | such an "old" gate
          this kind of | such an | THIS KIND OF GATE | SUCH A GATE
          such | such a | such old gate | such an old gate
          utilize an | use a | utilize an herb | use an herb
          the first | option a | the first is best | option a is best
          hacia | rumbo a | Vamos hacia esa casa. | Vamos rumbo a esa casa.
          """)
  void anArticleThatEndsAReplacementAgrees(
      String find, String replace, String input, String expected) {
    assertRewritesOnce(find, replace, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          keys | API keys | api  keys, RAPI keys | api  keys, RAPI API keys
          Acme | Acme Inc. | We are Acme. Acme is us. | We are Acme Inc. Acme Inc. is us.
          bye | bye bye | Say bye. | Say bye bye.
          docs | docs at https://a.org | See docs. | See docs at https://a.org.
          """)
  void textDoesNotGrow(String find, String replace, String input, String expected) {
    assertRewritesOnce(find, replace, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          etc. | and so on | Pens, etc. Anna sat. Ink, etc. | Pens, and so on. Anna sat. Ink, and so on.
          etc. | and so on | "Pens, etc." Ink (or tea, etc.) | "Pens, and so on." Ink (or tea, and so on)
          etc. | and so on | (Bring pens, etc.) Then sit. | (Bring pens, and so on.) Then sit.
          etc. | ^^ | Bring pens, etc. Then sit. | Bring pens. Then sit.
          etc. | etc | Pens, etc. and ink, etc. | Pens, etc and ink, etc.
          e.g. | such as | Books, e.g. The Hobbit | Books, such as The Hobbit
          U.S. | US | the U.S. Army left the U.S. It won. | the US Army left the US. It won.
          U.S. | US | Go to the U.S. Prices are low. | Go to the US. Prices are low.
          U.S. | US | He met the U.S. President there. | He met the US President there.
          F.B.I. | FBI | Call the F.B.I. Tell them. | Call the FBI. Tell them.
          Inc. | Inc | It is by Acme Inc. Prior to that | It is by Acme Inc. Prior to that
          p.m. | pm | At 5 p.m. London time | At 5 pm London time
          p.m. | pm | At 5 p.m. Monday or 6 p.m. EST | At 5 pm Monday or 6 pm EST
          Dr. | Doctor | Ask Dr. Who or Dr. Green. | Ask Doctor Who or Doctor Green.
          Dr. | Doctor | I saw the Dr. He was kind. | I saw the Doctor. He was kind.
          Dr | Doctor | Ask Dr. Reed, or the Dr. | Ask Doctor Reed, or the Doctor.
          Mr | Mx | Ask Mr. Reed. | Ask Mx. Reed.
          rep | agent | Ask a rep. Anna is one. | Ask an agent. Anna is one.
          Doctor | Dr. | Ask the Doctor. Doctor Reed? | Ask the Dr. Dr. Reed?
          Limited | Ltd. | Acme Limited! Acme Limited... | Acme Ltd.! Acme Ltd....
          """)
  void aFullStopIsNeitherLostNorDoubled(
      String find, String replace, String input, String expected) {
    assertRewritesOnce(find, replace, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          child | kids | the child's toy | the kids' toy
          children | kids | THE CHILDREN’S TOYS | THE KIDS’ TOYS
          kids | children | the kids' toys | the children's toys
          kids | children | say 'kids' or '2 kids' now | say 'children' or '2 children' now
          staff | CPUs | the staff's load | the CPUs' load
          manager | boss | the manager's door | the boss's door
          glass | lens | the glass's rim | the lens's rim
          Bob | James | It is Bob's hat. | It is James's hat.
          America | the States | in America's west | in the States' west
          """)
  void aPossessiveSuitsItsNewNoun(String find, String replace, String input, String expected) {
    assertRewritesOnce(find, replace, input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          It is, of course, fine. | It is fine.
          It's, of course, the best. | It's the best.
          We can't, of course, stay. | We can't stay.
          The plan, of course, was good. | The plan was good.
          The plan, of course, failed. | The plan failed.
          Today, the plan, of course, works. | Today, the plan works.
          We, of course, agree. | We agree.
          We need, of course, more time. | We need more time.
          It depends, of course, on you. | It depends on you.
          He came and, of course, he won. | He came and he won.
          It is a, of course, old idea. | It is an old idea.
          In May, of course, we left. | In May, we left.
          If it is, of course, we go. | If it is, we go.
          This time, of course, things changed. | This time, things changed.
          Sadly, of course, prices rose. | Sadly, prices rose.
          We won, of course, but they did not. | We won, but they did not.
          Buy pears, of course, plums and figs. | Buy pears, plums and figs.
          The pears, of course, plums and figs | The pears, plums and figs
          Bob, my friend, of course, is here. | Bob, my friend, is here.
          """)
  void aDeletedParentheticalTakesBothCommasOnlyInsideAClause(String input, String expected) {
    assertRewritesOnce("of course", "", input, expected);
  }
}
