package dev.reword.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.formats.reading.RegexLiteral;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Our matcher and Node's must agree on what is a valid pattern, and on every match and group. */
class RegexAgainstNodeTest {
  private static final List<String> ATOMS =
      List.of(
          "a",
          "a",
          "b",
          "B",
          "é",
          "k",
          "ſ",
          "😀",
          " ",
          ".",
          "\\w",
          "\\W",
          "\\d",
          "\\s",
          "\\S",
          "[ab]",
          "[^a]",
          "[a-zÉ]",
          "[^\\W]",
          "[\\w-]",
          "[]",
          "[^]",
          "\\1",
          "\\2",
          "\\k<n>",
          "\\b",
          "\\B",
          "^",
          "$",
          "\\n",
          "\\x41",
          "\\u00e9",
          "\\u{1F600}",
          "\\p{Lu}",
          "\\P{Ll}",
          "\\cJ",
          "\\c",
          "\\0",
          "\\12",
          "\\-",
          "{",
          "]");
  private static final List<String> OPENERS =
      List.of("(", "(", "(?:", "(?:", "(?=", "(?!", "(?<=", "(?<!");
  private static final List<String> QUANTIFIERS =
      List.of("*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,}?");
  private static final List<String> LETTERS =
      List.of("a", "a", "b", "A", "B", "é", "É", "K", "s", "1", " ", "\n", "😀");
  private static final List<String> FLAGS = List.of("", "", "i", "u", "iu", "m", "s", "y");

  private static final String SCRIPT =
      """
      for (const [pattern, flags, text] of cases) {
        let regex;
        try {
          regex = new RegExp(pattern, flags + 'g');
        } catch (e) {
          console.log('invalid');
          continue;
        }
        const match = regex.exec(text);
        const units = (s) => s.split('').map((c) => c.charCodeAt(0)).join('.');
        console.log(match ? match.index + ' ' + [...match].map((g) => g === undefined ? '-' : units(g)) : 'none');
      }
      """;

  private record Case(String pattern, String flags, String text) {}

  private final Random random = new Random(1);

  @Test
  void agreesOnGeneratedPatterns() throws IOException, InterruptedException {
    List<Case> cases = Stream.generate(this::nextCase).limit(30_000).toList();
    String table =
        cases.stream()
            .map(
                c ->
                    "[%s,'%s',%s]"
                        .formatted(NodeJs.literal(c.pattern), c.flags, NodeJs.literal(c.text)))
            .collect(Collectors.joining(",\n", "const cases = [", "];\n"));

    List<String> expected = NodeJs.run(table + SCRIPT);

    assertThat(expected).hasSameSizeAs(cases).contains("invalid", "none");
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      String ours = outcome(cases.get(i));
      if (!ours.equals(expected.get(i)) && !startsInsidePair(cases.get(i), expected.get(i))) {
        differences.add(cases.get(i) + ": " + ours + ", but Node has " + expected.get(i));
      }
    }
    assertThat(differences).isEmpty();
  }

  /**
   * With the u flag, V8 lets an empty match start inside a surrogate pair; the standard does not.
   */
  private static boolean startsInsidePair(Case c, String outcome) {
    int start =
        outcome.contains(" ") ? Integer.parseInt(outcome.substring(0, outcome.indexOf(' '))) : -1;
    return c.flags.contains("u")
        && start > 0
        && Character.isHighSurrogate(c.text.charAt(start - 1));
  }

  private static String outcome(Case c) {
    Regex regex;
    try {
      regex =
          new RegexLiteral(c.pattern, c.flags)
              .compile(FilePosition.of("test"), JvmPlatform.INSTANCE);
    } catch (RuleFault invalid) {
      return "invalid";
    }
    RegexMatch match = regex.find(c.text, 0, Regex.Acceptor.ANY, new StepBudget());
    if (match == null) {
      return "none";
    }
    StringJoiner groups = new StringJoiner(",", match.start() + " ", "");
    for (int number = 0; number <= regex.groupCount(); number++) {
      String group = match.group(number);
      groups.add(
          group == null
              ? "-"
              : group.chars().mapToObj(Integer::toString).collect(Collectors.joining(".")));
    }
    return groups.toString();
  }

  private Case nextCase() {
    String text =
        Stream.generate(() -> pick(LETTERS)).limit(random.nextInt(8)).collect(Collectors.joining());
    return new Case(
        random.nextInt(8) == 0 ? "(?<n>" + pattern(1) + ")" + pattern(1) : pattern(2),
        pick(FLAGS),
        text);
  }

  private String pattern(int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
      pattern.append(
          depth > 0 && random.nextInt(3) == 0
              ? pick(OPENERS) + pattern(depth - 1) + ")"
              : pick(ATOMS));
      pattern
          .append(random.nextInt(3) == 0 ? pick(QUANTIFIERS) : "")
          .append(random.nextInt(6) == 0 ? "|" : "");
    }
    return pattern.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
