package dev.reword.formats.reading;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A regular expression written as in JavaScript: {@code /body/flags}. */
public record RegexLiteral(String body, String flags) {
  /** The two parts of {@code text}, or null if it is not of this form. */
  public static @Nullable RegexLiteral parse(String text) {
    int lastSlash = text.lastIndexOf('/');
    if (!text.startsWith("/") || lastSlash < 2) {
      return null;
    }
    String body = text.substring(1, lastSlash);
    String flags = text.substring(lastSlash + 1);
    boolean fits =
        !Text.any(body, Characters::isLineBreak)
            && Text.all(flags, c -> Characters.isAsciiLetterOrDigit(c) || c == '_');
    return fits ? new RegexLiteral(body, flags) : null;
  }

  public Regex compile(FilePosition place, Platform platform) {
    try {
      return Regex.compile(body, parseFlags(place), platform);
    } catch (RegexSyntaxException e) {
      throw fault(place, e.getMessage());
    }
  }

  /** The flags that change what is matched. */
  public Set<RegexFlag> parseFlags(FilePosition place) {
    Set<RegexFlag> parsed = EnumSet.noneOf(RegexFlag.class);
    for (int i = 0; i < flags.length(); i++) {
      char letter = flags.charAt(i);
      if ("dgimsuvy".indexOf(letter) < 0 || flags.indexOf(letter) < i) {
        throw fault(place, "unknown or repeated flag \"" + letter + "\"");
      }
      switch (letter) {
        case 'i' -> parsed.add(RegexFlag.IGNORE_CASE);
        case 'm' -> parsed.add(RegexFlag.MULTILINE);
        case 's' -> parsed.add(RegexFlag.DOT_ALL);
        case 'u', 'v' -> parsed.add(RegexFlag.UNICODE);
        case 'y' -> parsed.add(RegexFlag.STICKY);
        default -> {}
      }
    }
    if (flags.contains("v") && (flags.contains("u") || hasSetOperation())) {
      throw fault(place, "the flag \"v\" is supported only without \"u\" and set operations");
    }
    return parsed;
  }

  private boolean hasSetOperation() {
    boolean inClass = false;
    for (int at = 0; at < body.length(); at++) {
      char c = body.charAt(at);
      if (inClass && (c == '[' || body.startsWith("--", at) || body.startsWith("&&", at))) {
        return true;
      }
      inClass = c == '[' || (inClass && c != ']');
      at += c == '\\' ? 1 : 0;
    }
    return false;
  }

  private RuleFault fault(FilePosition place, @Nullable String problem) {
    return new RuleFault(place, "invalid regex /" + body + "/" + flags + ": " + problem);
  }
}
