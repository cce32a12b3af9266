package dev.reword.formats.vale;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.Doubt;
import dev.reword.formats.TestRewriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of rule and each action, in a rule file that the user has named. */
class ValeKindsTest {
  private static TestRewriter rule(String keys) {
    return TestRewriter.ofFiles(
        "S/R.yml", "{" + (keys.contains("message") ? "" : "message: '%s', ") + keys + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          extends: occurrence, scope: sentence, token: x, max: 1 => x. x x x. => 3
          extends: occurrence, token: x, min: 2 => x x¶¶y¶¶z¶¶x => 0|1
          extends: repetition, tokens: ['\\w+'], alpha: true => a a 1 1 b. b c C => a
          extends: repetition, tokens: ['\\w+'], ignorecase: true, max: 1 => a A b B => B
          extends: consistency, either: {advisor: adviser} => advisor¶¶adviser¶¶advisor => adviser|advisor
          extends: conditional, first: '[A-Z]{3}', second: 'is (\\w+)' => ABC¶¶it is ABC¶¶ABC DEF => ABC|DEF
          extends: existence, tokens: [x], limit: 2 => x x¶¶x => x|x
          extends: existence, tokens: [x] => a.x @x xx => x|x
          extends: existence, tokens: [URL], action: {name: replace, params: [URL, address]} => a URL => URL
          extends: existence, nonword: true, tokens: [’] => it's it’s => ’
          extends: existence, nonword: true, tokens: ['\\bcaf\\b'] => café caf => caf
          extends: capitalization, match: $lower => a b¶¶a B => a B
          extends: capitalization, match: $upper, exceptions: [x] => A x¶¶A b => A b
          extends: capitalization, match: '^\\d' => 1 a¶¶a 1 => a 1
          extends: capitalization, match: $sentence, indicators: [':'] => 1. Do: It now¶¶Use the API => Use the API
          extends: capitalization, match: $sentence, prefix: '^[a-z]\\. ' => a. Do it¶¶a. do it => a. do it
          extends: capitalization, match: $sentence => Do a b c E¶¶Do a E => Do a E
          extends: capitalization, match: $title, style: Chicago => Life with Us¶¶Life With Us => Life With Us
          extends: capitalization, match: $title, threshold: 0.5 => Life with Us¶¶life with Us => life with Us
          """)
  void reports(String keys, String text, String messages) {
    assertThat(rule(keys).check(TestRewriter.lines(text)))
        .extracting(SourceFinding::message)
        .containsExactly(messages.split("\\|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          'x\\w+' => edit, params: [regex, 'x(\\w)', '${1}1'] => a xbc => a b1c
          '\\s—\\s' => edit, params: [trim, ' '] => a — b => a—b
          '\\w!\\s' => edit, params: [trim_right, '!'] => hi! there => hi there
          '~\\w+' => edit, params: [trim_left, '~'] => a ~b => a b
          'one two' => edit, params: [truncate, ' '] => say one¶two now => say one now
          'a/b' => edit, params: [split, /, 1] => take a/b now => take b now
          'a/b' => edit, params: [split, /, '0'] => take a/b now => take a now
          '\\s—\\s' => edit, params: [trim, ' '] => see https://a.b/c — it => see https://a.b/c — it
          'fooBar' => convert, params: [simple] => the fooBar is => the foo bar is
          'x' => edit, params: [replace, x, y] => an x => an x
          '[a-z]\\. +[A-Z]' => remove => Plan b.  I stop => Plan b.  I stop
          'ing' => remove => a thing => a thing
          """)
  void acts(String token, String action, String text, String expected) {
    TestRewriter rewriter =
        rule(
            "extends: existence, nonword: true, tokens: ["
                + token
                + "], action: {name: "
                + action
                + "}");

    assertThat(rewriter.check(TestRewriter.lines(text))).hasSize(1);
    rewriter.assertRewrites(DocumentReader.TEXT, text, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          Say what the reader has to do. => It is painless
          Avoid this word => It is painless
          '[Pp]ain-?less' => It is PAINLESS
          easy => See a.painless
          """)
  void aSwapThatCannotBeWrittenOnlyReports(String value, String text) {
    TestRewriter rewriter =
        rule(
            "extends: substitution, message: Use %s, ignorecase: true, swap: {painless: "
                + value
                + "}");

    assertThat(rewriter.check(text))
        .singleElement()
        .extracting(SourceFinding::edits)
        .isEqualTo(List.of());
    assertThat(rewriter.apply(text)).isEqualTo(text);
  }

  @Test
  void aSwapInsideTheNameOfAProductIsDoubted() {
    TestRewriter rewriter =
        rule("extends: substitution, message: Use %s, swap: {CLI: command-line tool}");

    assertThat(rewriter.check("Run the GitHub CLI or a CLI."))
        .extracting(SourceFinding::doubt)
        .containsExactly(Doubt.NAME, null);
  }

  @Test
  void newCapitalsKeepWhatTheDocumentShowsToBeAName() {
    TestRewriter rewriter = rule("extends: capitalization, match: $sentence, threshold: 0.7");

    rewriter.assertRewrites(
        DocumentReader.TEXT,
        "Set Up The API¶¶Run On Rust¶¶We all like Rust",
        "Set up the API¶¶Run On Rust¶¶We all like Rust");
  }

  @Test
  void aRuleForTheSourceEditsOnlyWhatReadsAsItIsTyped() {
    TestRewriter rewriter =
        rule("extends: substitution, message: Use %s, scope: raw, swap: {cat: dog, cow: '*ox*'}");

    assertThat(rewriter.check("cat cow http://a.b/cat")).hasSize(3);
    assertThat(rewriter.apply("cat cow http://a.b/cat")).isEqualTo("dog cow http://a.b/cat");
  }
}
