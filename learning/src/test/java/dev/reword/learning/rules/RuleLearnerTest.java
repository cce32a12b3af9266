package dev.reword.learning.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.learning.edits.TextVersions;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits are written as {@code [old|new]} in sentences, and each sentence is a paragraph. */
class RuleLearnerTest {
  private static final Pattern EDIT = Pattern.compile("\\[(.*?)\\|(.*?)]");

  private static LearningResult learn(String sentences) {
    String text = sentences.replace("¶", "\n\n");
    return RuleLearner.learn(
        List.of(
            new TextVersions(
                TextVersions.paragraphsOf(EDIT.matcher(text).replaceAll("$1"), DocumentReader.TEXT),
                TextVersions.paragraphsOf(
                    EDIT.matcher(text).replaceAll("$2"), DocumentReader.TEXT))),
        2);
  }

  /** The keys of the rules on one line, without comments and examples. */
  private static String rulesOf(String sentences) {
    return learn(sentences)
        .ruleFile()
        .lines()
        .skip(1)
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.matches("(#|examples:|- input:|output:).*"))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          We [utilize|use] it.¶She [utilized|used] them.¶He [utilizes|uses] one. => - find: utilize replace: use inflect: verb
          I saw the [child|kid] there.¶Two [children|kids] came in. => - find: child replace: kid inflect: noun
          It is a [big|large] dog.¶Mine is [bigger|larger] than that. => - find: big replace: large inflect: adjective
          You can [set up|install] the printer.¶She is [setting up|installing] the server. => - find: set up replace: install inflect: verb
          They [make use of|use] tools.¶He [made use of|used] one. => - find: make use of replace: use inflect: verb
          [Behavior|Behaviour] matters here.¶We saw its [behavior|behaviour] change. => - find: behavior replace: behaviour
          It is [a error|a fault] of ours.¶We found [an error|a fault] there. => - find: error replace: fault
          It [actually |]works well.¶[Actually, we|We] like it a lot.¶We [actually |]saw it. => - find: actually replace: ""
          We ran [in order |]to win.¶He ate [in order |]to live. => - find: in order to replace: to
          We like [github|GitHub] a lot.¶It is on [Github|GitHub] now. => - find: github replace: GitHub
          It is on the [Internet|internet] now.¶We use the [Internet|internet] daily. => - find: Internet replace: internet case: exact
          Send an [e-mail|email] now.¶The [e-mail|email] came late. => - find: e-mail replace: email
          We [call|invoke] it twice.¶You can [call|invoke] them.¶The call fails.¶Each call is slow. => - find: call replace: invoke inflect: verb
          It is [so|very] big.¶They are [so|very] happy.¶He was [so|very] tired.¶It rained, so we left.¶Do so now. => - match: "so [<next>#Adjective]" replace: "very $<next>"
          Go [once|after] it stops.¶Eat [once|after] they come.¶Rest [once|after] we land.¶Do it once a day.¶He was once rich. => - match: "once [<next>#Pronoun]" replace: "after $<next>"
          Our [library|archive] is old.¶A [library|archive] burnt.¶My [library|archive] grew.¶The standard library is big.¶Use our standard library here. => - find: library replace: archive - find: standard library replace: standard library
          """)
  void learns(String sentences, String rules) {
    assertThat(rulesOf(sentences)).isEqualTo(rules);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "We [like|love] the house.¶It is [old|ancient] now.",
        "It leads [to all of the|in all] parts[| here].¶It leads [to all of the|in all] parts[| here].¶Go to town, to school and to bed.",
        "It is fine.[| We added this one.]¶So is this.[| We added this one.]",
        "We wrap[ |\n]the line here.¶We wrap[ |\n]this one too.",
        "[The cat sat on the mat all day long|Nobody knows where it has gone since then].¶"
            + "[The cat sat on the mat all day long|Nobody knows where it has gone since then].",
        "See [http://a.org/x|http://b.org/y] now.¶See [http://a.org/x|http://b.org/y] too."
      })
  void learnsNothingFrom(String sentences) {
    assertThat(learn(sentences).ruleFile()).isEqualTo("rules: []\n");
  }

  @Test
  void whatTheEditorHasLeftIsEvidenceToo() {
    String edits =
        "We saw a [big|large] house.¶They sold a [big|large] house.¶I own a [big|large] house.¶";

    assertThat(rulesOf(edits + "The dog is big.")).isEqualTo("- find: big replace: large");
    assertThat(rulesOf(edits + "A big tree fell.¶".repeat(200))).isEmpty();
  }

  @Test
  void followsParagraphsThatHaveMovedAndCountsWhatItExplains() {
    List<String> before =
        List.of(
            "We met whilst it rained on the hill.",
            "Nothing changes here.",
            "He slept whilst we all worked on the roof.");
    List<String> after =
        List.of(
            "He slept while we all worked on the shed.",
            "A new one.",
            "Nothing changes here.",
            "We met while it rained on the hill.");

    LearningResult result = RuleLearner.learn(List.of(new TextVersions(before, after)), 2);

    assertThat(result.ruleFile()).contains("# made twice, never left\n  - find: whilst\n");
    assertThat(List.of(result.rules(), result.explained(), result.edits()))
        .containsExactly(1, 2, 3);
  }
}
