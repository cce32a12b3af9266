package dev.reword.grammar.doubt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.formats.TestRewriter;
import dev.reword.grammar.TaggedRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasalVerbTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          verb: set up > configure | She set it up. | She configured it.
          verb: set up > configure | We set the new printer up yesterday. | We configured the new printer yesterday.
          verb: set up > configure | We set up the printer. | We configured the printer.
          verb: set up > configure | She set the box on the shelf up the hall. | none
          verb: set up > configure | She set the ladder up the wall. | none
          verb: turn off > turn down | Please turn the radio off. | Please turn the radio down.
          verb: turn on > power up | She turned it on. | She powered it up.
          verb: turn on > activate | She turned the hose on the dog. | none
          verb: activate > switch on | Please activate it. | Please switch it on.
          verb: activate > switch on | Please activate the alarm. | Please switch on the alarm.
          verb: activate > switch on | It was activated. | It was switched on.
          verb: discuss > talk about | We discussed it. | We talked about it.
          """)
  void findsAndWritesTheParticleWhereItBelongs(String rule, String text, String expected) {
    assertThat(RuleOutcome.of(rule, text)).isEqualTo(expected);
  }

  @Test
  void holdsBackWhereAnotherRuleHasTheParticle() {
    TestRewriter rules =
        TaggedRules.rules(
            "{find: set up, replace: configure, inflect: verb}, {find: up again, replace: up anew}");

    assertThat(rules.apply("She set it up again.")).isEqualTo("She set it up anew.");
  }
}
