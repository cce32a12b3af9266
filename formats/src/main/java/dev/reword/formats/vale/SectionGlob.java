package dev.reword.formats.vale;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.Regexes;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The heading of a section, as a test of paths. A star crosses folders, unless the glob also has a
 * double star. A leading {@code !} turns the test round.
 */
final class SectionGlob {
  private SectionGlob() {}

  static Predicate<String> compile(String heading, FilePosition place, Platform platform) {
    boolean isNegated = heading.startsWith("!");
    String glob = heading.substring(isNegated ? 1 : 0);
    try {
      Regex regex =
          Regex.compile(
              "^(?:" + regexOf(glob) + ")$",
              Set.of(RegexFlag.DOT_ALL, RegexFlag.GO_EXTRAS),
              platform);
      Predicate<String> fits = Regexes.finder(regex, place);
      return isNegated ? fits.negate() : fits;
    } catch (RegexSyntaxException e) {
      throw new RuleFault(place, "[" + heading + "] is no valid glob: a bracket or brace is open");
    }
  }

  private static String regexOf(String glob) {
    String anyCharacter = glob.contains("**") ? "[^/]" : ".";
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      if (glob.startsWith("**", at) && isWholeName(glob, at)) {
        regex.append(at + 2 == glob.length() ? ".*" : "(?:.*/)?");
        at += 2;
      } else if (c == '*' || c == '?') {
        regex.append(anyCharacter).append(c == '*' ? "*" : "");
        at = c == '*' ? Text.skip(glob, at, glob.length(), star -> star == '*') - 1 : at;
      } else if (c == '[') {
        int end = glob.indexOf(']', at) < 0 ? glob.length() : glob.indexOf(']', at) + 1;
        regex.append(glob.substring(at, end).replace("[!", "[^"));
        at = end - 1;
      } else if (c == '{' || (braces > 0 && (c == '}' || c == ','))) {
        braces += c == '{' ? 1 : c == '}' ? -1 : 0;
        regex.append(c == '{' ? "(?:" : c == '}' ? ")" : "|");
      } else {
        at += c == '\\' && at + 1 < glob.length() ? 1 : 0;
        regex.append(Regex.quote(glob.substring(at, at + 1)));
      }
    }
    return regex.toString();
  }

  private static boolean isWholeName(String glob, int stars) {
    return (stars == 0 || "/{,".indexOf(glob.charAt(stars - 1)) >= 0)
        && (stars + 2 == glob.length() || glob.charAt(stars + 2) == '/');
  }
}
