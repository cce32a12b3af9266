package dev.reword.formats.reading;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compiles the regular expressions of rule files, with faults at their place. */
public final class Regexes {
  private Regexes() {}

  /** A test of whether a regex has a match in a short text, such as an address. */
  public static Predicate<String> finder(Regex regex, FilePosition place) {
    return text -> find(regex, text, 0, place) != null;
  }

  /** The first match in a short text from an offset on, or null. */
  public static @Nullable RegexMatch find(Regex regex, String text, int from, FilePosition place) {
    return find(regex, text, from, Regex.Acceptor.ANY, place);
  }

  /** The same among the matches that are accepted. */
  public static @Nullable RegexMatch find(
      Regex regex, String text, int from, Regex.Acceptor acceptor, FilePosition place) {
    try {
      return regex.find(text, from, acceptor, new StepBudget());
    } catch (RegexLimitException e) {
      throw new RuleFault(place, "this pattern was stopped: " + e.getMessage());
    }
  }

  public static Regex compile(
      String source, Set<RegexFlag> flags, FilePosition place, Platform platform) {
    try {
      return Regex.compile(source, flags, platform);
    } catch (RegexSyntaxException e) {
      throw new RuleFault(place, "invalid regex /" + source + "/: " + e.getMessage());
    }
  }
}
