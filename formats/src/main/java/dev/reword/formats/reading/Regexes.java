package dev.reword.formats.reading;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Flag;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.rule.Place;
import dev.reword.core.rule.RuleFault;
import java.util.Set;

/** Compiles the regular expressions of rule files, with faults at their place. */
public final class Regexes {
  private Regexes() {}

  public static Regex compile(String source, Set<Flag> flags, Place place, Platform platform) {
    try {
      return Regex.compile(source, flags, platform);
    } catch (RegexSyntaxException e) {
      throw new RuleFault(place, "invalid regex /" + source + "/: " + e.getMessage());
    }
  }
}
