package dev.reword.core.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.core.platform.JvmPlatform;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
  private static Regex regex(String pattern, String flags) {
    Set<RegexFlag> parsed = EnumSet.noneOf(RegexFlag.class);
    Map.of(
            'i',
            RegexFlag.IGNORE_CASE,
            'm',
            RegexFlag.MULTILINE,
            'u',
            RegexFlag.UNICODE,
            'y',
            RegexFlag.STICKY,
            'p',
            RegexFlag.PROSE)
        .forEach(
            (letter, flag) -> {
              if (flags.indexOf(letter) >= 0) {
                parsed.add(flag);
              }
            });
    return Regex.compile(pattern, parsed, JvmPlatform.INSTANCE);
  }

  private static RegexMatch find(String pattern, String flags, String text) {
    StepBudget budget = new StepBudget();
    budget.allowFor(text.length());
    return regex(pattern, flags).find(text, 0, Regex.Acceptor.ANY, budget);
  }

  static Stream<Arguments> whereJavaScriptDiffersFromJava() {
    return Stream.of(
        Arguments.of("a$", "", "a\n", null),
        Arguments.of("^\\n", "m", "a\r\n", "\n"),
        Arguments.of("\\bcaf\\b", "", "café", "caf"),
        Arguments.of("\\s+", "", "\u0085\u00A0\uFEFF", "\u00A0\uFEFF"),
        Arguments.of("[^][[][a&&b][\\b][\\w-.]", "", "\n[&\b-", "\n[&\b-"),
        Arguments.of("[]", "", "a", null),
        Arguments.of("a{,2}\\h\\Q\\p{L}", "", "a{,2}hQp{L}", "a{,2}hQp{L}"),
        Arguments.of("(a)?b\\1", "", "b", "b"),
        Arguments.of("\\1\\8", "", "\u00018", "\u00018"),
        Arguments.of("(?<first_name>x)\\k<first_name>", "", "xx", "xx"),
        Arguments.of("é", "i", "É", "É"),
        Arguments.of("ß", "i", "SS", null),
        Arguments.of("k", "i", "\u212A", null),
        Arguments.of("k", "iu", "\u212A", "\u212A"),
        Arguments.of("^.$", "", "😀", null),
        Arguments.of("^.$", "u", "😀", "😀"),
        Arguments.of("\\p{sc=Han}+\\p{Lu}\\p{Emoji_Presentation}", "u", "a中文É😀", "中文É😀"),
        Arguments.of("b", "y", "ab", null));
  }

  @ParameterizedTest
  @MethodSource
  void whereJavaScriptDiffersFromJava(String pattern, String flags, String text, String expected) {
    RegexMatch match = find(pattern, flags, text);
    assertThat(match == null ? null : match.group(0)).isEqualTo(expected);
  }

  @Test
  void clearsGroupsAtEachTurnOfALoop() {
    assertThat(find("(?:(a)|b)+", "", "ab").group(1)).isNull();
  }

  @Test
  void matchesALookBehindFromRightToLeft() {
    RegexMatch match = find("(?<=(\\d+)(\\d+))$", "", "1053");
    assertThat(List.of(match.group(1), match.group(2))).containsExactly("1", "053");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a++",
        "(?i)a",
        "(?>a)",
        "(a",
        "a)",
        "[a",
        "[z-a]",
        "a{2,1}",
        "\\",
        "(?<n>a)(?<n>b)"
      })
  void refusesWhatJavaScriptRefuses(String pattern) {
    assertThatThrownBy(() -> regex(pattern, "")).isInstanceOf(RegexSyntaxException.class);
  }

  @Test
  void saysWhereAPatternIsWrong() {
    assertThatThrownBy(() -> regex("ab(colou?r", "u")).hasMessage("unclosed \"(\" at character 3");
  }

  @Test
  void refusesPatternsThatNestTooDeeply() {
    assertThatThrownBy(() -> regex("(".repeat(10_000), "")).hasMessageContaining("limit of 200");
  }

  @Test
  void aProseSpaceIsAWholeGapNextToALookAround() {
    assertThat(find("foo (?!bar)", "p", "foo\n  bar")).isNull();
    assertThat(find("(?<!the) cat", "p", "the\n  cat")).isNull();
    assertThat(find("foo (?!bar)", "p", "foo\n  baz").group(0)).isEqualTo("foo\n  ");
  }

  @Test
  void aLongLoopDoesNotOverflowTheStack() {
    String quoted = "\"" + "a\\\"".repeat(100_000) + "\"";
    assertThat(find("\"(?:[^\"\\\\]|\\\\.)*\"", "", quoted).end()).isEqualTo(quoted.length());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a+)+b", "(a|a)*b", "(?:){2000000000}b|c"})
  void stopsARunawayPattern(String pattern) {
    assertThatThrownBy(() -> find(pattern, "", "a".repeat(60) + "c"))
        .isInstanceOf(RegexLimitException.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"UPPER_CASE", "SIMPLE"})
  void everyCharacterReachesAllThatFoldLikeIt(CaseFolding folding) {
    Map<Integer, List<Integer>> classes =
        IntStream.rangeClosed(0, 0x1FFFF)
            .boxed()
            .collect(Collectors.groupingBy(folding::canonical));
    for (List<Integer> members : classes.values()) {
      for (int from : members) {
        assertThat(members)
            .allMatch(to -> folding.anyVariant(from, c -> c == to), "reached from " + from);
      }
    }
  }
}
