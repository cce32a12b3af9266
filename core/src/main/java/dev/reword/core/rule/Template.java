package dev.reword.core.rule;

import dev.reword.core.regex.Captures;
import dev.reword.core.regex.Regex;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The text of a replacement, which may refer to parts of the match. */
public record Template(String source, List<Part> parts) {
  /** What a dollar sign means. */
  public enum Dollars {
    /** JavaScript's {@code $1} to {@code $99}, {@code $<name>}, {@code $&} and {@code $$}. */
    GROUPS,
    /** Those, and the text before and after the match: {@code $`} and {@code $'}. */
    GROUPS_AND_SIDES,
    /** Only {@code $1} to {@code $9}. */
    ONE_DIGIT,
    /** Only {@code $1} to {@code $99}, where two digits are never read as one. */
    TWO_DIGITS
  }

  /** A piece of a template. */
  public sealed interface Part {}

  /** Text that is written as it stands. */
  record Literal(String text) implements Part {}

  /** Text that comes from the document. */
  record Taken(Function<Captures, String> text) implements Part {}

  public static Template literal(String text) {
    return new Template(text, List.of(new Literal(text)));
  }

  /** Reads a template. A number for which the regex has no group is plain text. */
  public static Template of(String source, Regex regex, Dollars dollars) {
    List<Part> parts = new ArrayList<>();
    int at = 0;
    for (int sign = source.indexOf('$'); sign >= 0; sign = source.indexOf('$', at)) {
      parts.add(new Literal(source.substring(at, sign)));
      at = sign + 1;
      int length = readNumber(source, at, regex, dollars, parts);
      if (length == 0 && (dollars == Dollars.GROUPS || dollars == Dollars.GROUPS_AND_SIDES)) {
        length = readSign(source, at, regex, dollars, parts);
      }
      if (length == 0) {
        parts.add(new Literal("$"));
      }
      at += length;
    }
    parts.add(new Literal(source.substring(at)));
    return new Template(source, List.copyOf(parts));
  }

  /**
   * Reads {@code $<name>}, {@code $0} and so on, {@code $&} and {@code $$} for a pattern's
   * captures.
   */
  public static Template ofCaptures(String source, List<String> names) {
    List<Part> parts = new ArrayList<>();
    int at = 0;
    for (int sign = source.indexOf('$'); sign >= 0; sign = source.indexOf('$', at)) {
      parts.add(new Literal(source.substring(at, sign)));
      at = sign + 1;
      boolean bracketed = source.startsWith("<", at) && source.indexOf('>', at) >= 0;
      int end =
          bracketed
              ? source.indexOf('>', at) + 1
              : Text.skip(source, at, source.length(), Characters::isAsciiDigit);
      int capture =
          names.indexOf(bracketed ? source.substring(at + 1, end - 1) : source.substring(at, end));
      if (capture >= 0) {
        parts.add(group(capture + 1));
        at = end;
      } else {
        parts.add(source.startsWith("&", at) ? group(0) : new Literal("$"));
        at += source.startsWith("&", at) || source.startsWith("$", at) ? 1 : 0;
      }
    }
    parts.add(new Literal(source.substring(at)));
    return new Template(source, List.copyOf(parts));
  }

  /** Adds the group whose number stands at {@code at}, and returns how many digits that took. */
  private static int readNumber(
      String source, int at, Regex regex, Dollars dollars, List<Part> parts) {
    int given = Text.skip(source, at, source.length(), Characters::isAsciiDigit) - at;
    int most = Math.min(given, dollars == Dollars.ONE_DIGIT ? 1 : 2);
    int least = dollars == Dollars.TWO_DIGITS ? Math.max(1, most) : 1;
    for (int digits = most; digits >= least; digits--) {
      int number = Integer.parseInt(source.substring(at, at + digits));
      if (number >= 1 && number <= regex.groupCount()) {
        parts.add(group(number));
        return digits;
      }
    }
    return 0;
  }

  private static int readSign(
      String source, int at, Regex regex, Dollars dollars, List<Part> parts) {
    int nameEnd = source.startsWith("<", at) ? source.indexOf('>', at) : -1;
    if (nameEnd >= 0 && !regex.groupNames().isEmpty()) {
      Integer number = regex.groupNames().get(source.substring(at + 1, nameEnd));
      parts.add(number == null ? new Literal("") : group(number));
      return nameEnd + 1 - at;
    }
    int sign = Text.at(source, at);
    if ((dollars == Dollars.GROUPS_AND_SIDES ? "&$`'" : "&$").indexOf(sign) < 0) {
      return 0;
    }
    parts.add(
        switch (sign) {
          case '&' -> group(0);
          case '`' -> new Taken(Captures::textBefore);
          case '\'' -> new Taken(Captures::textAfter);
          default -> new Literal("$");
        });
    return 1;
  }

  private static Part group(int number) {
    return new Taken(match -> Objects.toString(match.group(number), ""));
  }

  /** The wording for a match. Text from the document goes through {@code tidy}. */
  public ReplacementText fill(Captures match, UnaryOperator<String> tidy) {
    if (parts.size() == 1) {
      return ReplacementText.of(source);
    }
    StringBuilder text = new StringBuilder();
    StringBuilder typed = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Literal literal) {
        text.append(literal.text);
        typed.append(literal.text);
      } else if (part instanceof Taken taken) {
        String found = tidy.apply(taken.text.apply(match));
        text.append(found);
        for (int i = 0; i < found.length(); i++) {
          typed.append(Characters.isCapital(found.charAt(i)) ? 'x' : found.charAt(i));
        }
      }
    }
    return new ReplacementText(text.toString(), typed.toString(), List.of());
  }
}
