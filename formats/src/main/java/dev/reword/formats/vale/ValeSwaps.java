package dev.reword.formats.vale;

import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.unit.RegexMatches;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads a {@code substitution} rule. Each swap becomes a rule with the id of the file. */
final class ValeSwaps {
  private static final int SHORTEST_SENTENCE = 3;
  private static final int LONGEST_WORDING = 7;

  private static final Set<String> VERBS_OF_ADVICE =
      Text.wordSet(
          "avoid consider don't explain omit remove rephrase reword rewrite say specify try use");

  private ValeSwaps() {}

  static List<Rule> read(ValeRule rule) {
    List<Rule> rules = new ArrayList<>();
    for (Node.Entry swap : rule.fields.required("swap", ValeKinds::pairsIn)) {
      rules.add(read(rule, swap));
    }
    return rules;
  }

  static Replacement replacementOf(ValeRule rule, List<String> values, Regex regex) {
    return new Replacement(
        values.stream().map(value -> Template.of(value, regex, Template.Dollars.GROUPS)).toList(),
        rule.pickOf(values));
  }

  private static Rule read(ValeRule rule, Node.Entry swap) {
    Regex regex = rule.patterns.compileByLines(swap.key(), rule.edges, swap.place());
    RegexMatches pattern = new RegexMatches(regex, rule.edges, 0);
    String written = String.join("|", swap.value().texts());
    List<String> values = ValeAction.alternatives(written);
    Predicate<String> isRight = asPattern(written, rule, swap.place());
    UnitPattern.Refinement refinement =
        (hit, text) -> {
          String matched = hit.span().of(text);
          return rule.exceptions.occursIn(matched) || isRight.test(Text.trim(matched)) ? null : hit;
        };
    if (isAdvice(rule.message, swap.key(), values) || isPattern(written)) {
      Replacement none = new Replacement(List.of(), Replacement.Pick.NONE);
      return rule.with(
          pattern, refinement, none, ValeMessage.ofAdvice(rule.message, written), swap.place());
    }
    List<String> texts = values.stream().map(ValeSwaps::unescaped).toList();
    return rule.with(
        pattern,
        refinement,
        replacementOf(rule, texts, regex),
        ValeMessage.ofSubstitution(rule.message),
        swap.place());
  }

  /** Some styles put what they want to tell the writer in the place of the new words. */
  private static boolean isAdvice(String message, String key, List<String> values) {
    String rest = message.replace("%s", "").replace("%[1]s", "");
    boolean isWholeMessage =
        message.indexOf('%') >= 0
            && message.indexOf('%') == message.lastIndexOf('%')
            && !Text.any(rest, Characters::isLetter);
    return isWholeMessage || values.stream().anyMatch(value -> isSentence(value, key));
  }

  private static boolean isSentence(String value, String key) {
    List<Span> words = Text.words(value);
    int added = words.size() - Text.words(key).size();
    if (words.size() < SHORTEST_SENTENCE || added <= 0) {
      return false;
    }
    String first = words.get(0).of(value);
    boolean endsInStop = ".!?".indexOf(Text.before(value, value.length())) >= 0;
    boolean isCapitalised = Capitals.isCapitalised(first) && !Capitals.isTitle(value);
    return added >= LONGEST_WORDING
        || (endsInStop && (isCapitalised || added >= SHORTEST_SENTENCE))
        || (VERBS_OF_ADVICE.contains(Text.lower(first))
            && (isCapitalised || added >= SHORTEST_SENTENCE));
  }

  /** A value such as "[Pp]ython" says what is right, and is no text to write. */
  private static boolean isPattern(String value) {
    for (int at = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      int next = Text.at(value, at + 1);
      boolean isWildcard =
          (c == '*' || c == '+') && at > 0 && ".])".indexOf(value.charAt(at - 1)) >= 0;
      if (c == '\\' && Characters.isAsciiPunctuation(next)) {
        at++;
      } else if (c == '\\'
          || c == '['
          || isWildcard
          || (c == '(' && next == '?')
          || (c == '?' && isOptionalEnding(value, at))) {
        return true;
      }
    }
    return false;
  }

  /** In "APIs?" and "colou?r" a question mark asks nothing. */
  private static boolean isOptionalEnding(String value, int mark) {
    return mark > 0
        && !value.contains("$")
        && (mark + 1 < value.length() || !value.contains(" ") || value.endsWith("s?"));
  }

  private static String unescaped(String value) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < value.length(); at++) {
      at += value.charAt(at) == '\\' && at + 1 < value.length() ? 1 : 0;
      text.append(value.charAt(at));
    }
    return text.toString();
  }

  /** To Vale, a match that the value fits as a regex is right already. */
  private static Predicate<String> asPattern(String value, ValeRule rule, FilePosition place) {
    if (!isPattern(value)) {
      return text -> false;
    }
    try {
      ValePatterns exact = new ValePatterns(rule.patterns.platform(), false, true);
      return Regexes.finder(exact.compile("^(?:" + value + ")$", place), place);
    } catch (RuleFault noRegex) {
      return text -> false;
    }
  }
}
