package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComplementDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          verb: allow > let | It allows you to undo. | It lets you undo.
          verb: allow > let | It allows users of the site to log in. | construction
          verb: allow > let | It allows you to read and to write. | construction
          verb: allow > let | You are allowed to go. | construction
          verb: need > require | We need to go. | construction
          verb: need > require | We need a key. | We require a key.
          verb: need > require | That is the key we need. | That is the key we require.
          verb: tell > say | She told me the news. | construction
          verb: wait > await | We waited for the bus. | construction
          verb: look > search | We looked up the word. | construction
          verb: start > begin | They start to run. | They begin to run.
          verb: put > place | She put the cup down. | She placed the cup down.
          verb: enjoy > want | We enjoy swimming in lakes. | construction
          verb: give > donate | She gave the school a piano. | construction
          verb: depend > rely | It depends on the wind. | It relies on the wind.
          verb: listen > hear | We listened to the band. | construction
          verb: discuss > talk | We discussed the plan. | construction
          verb: want > crave | We want him to leave. | construction
          verb: need > frobnicate | We need to go. | We frobnicate to go.
          adjective: easy > simple | It is easy on the eyes. | construction
          adjective: easy > simple | It is easy to read. | It is simple to read.
          adjective: scared > afraid | It is a scared cat. | construction
          noun: answer > result | We found the answer to the riddle. | construction
          verb: get > obtain | We can get behind this idea. | construction
          verb: get > obtain | It is the value that we get from it. | It is the value that we obtain from it.
          verb: tell > inform | It is a flag that tells when it ran. | construction
          noun: way > method | We like the way the tool works. | construction
          noun: way > method | We know a way to do it. | We know a method to do it.
          adjective: different > distinct | It has a different name than mine. | construction
          verb: get > obtain | We got only ten keys. | We obtained only ten keys.
          verb: get > obtain | It is so deep that you cannot get at it. | construction
          verb: stop > cease | We stopped him. | construction
          verb: stop > cease | We stopped the work. | We ceased the work.
          noun: way > method | It changes the way almost every job is done. | construction
          """)
  void doubtsOnlyWhereTheReasonFits(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }
}
