package dev.reword.formats.reading;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Flag;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.Place;
import dev.reword.core.rule.RuleFault;
import java.util.Set;
import java.util.function.Predicate;

/** Compiles the regular expressions of rule files, with faults at their place. */
public final class Regexes {
  private Regexes() {}

  /** A test of whether a regex has a match in a short text, such as an address. */
  public static Predicate<String> finder(Regex regex, Place place) {
    return text -> {
      try {
        return regex.find(text, 0, Regex.Acceptor.ANY, new StepBudget()) != null;
      } catch (RegexLimitException e) {
        throw new RuleFault(place, "this pattern was stopped: " + e.getMessage());
      }
    };
  }

  public static Regex compile(String source, Set<Flag> flags, Place place, Platform platform) {
    try {
      return Regex.compile(source, flags, platform);
    } catch (RegexSyntaxException e) {
      throw new RuleFault(place, "invalid regex /" + source + "/: " + e.getMessage());
    }
  }
}
