package dev.reword.core.rule;

import dev.reword.core.regex.Regex;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The text of a replacement, which may refer to parts of a regular expression's match. */
public record Template(String source, List<Part> parts) {
  /** A piece of a template. */
  public sealed interface Part {}

  /** Text that is written as it stands. */
  public record Literal(String text) implements Part {}

  /** The text of a group, 0 being the whole match; nothing if the group took no part. */
  public record Group(int number) implements Part {}

  public static Template literal(String text) {
    return new Template(text, List.of(new Literal(text)));
  }

  /**
   * Reads {@code $1} to {@code $99}, {@code $<name>}, {@code $&} and {@code $$} as JavaScript does.
   */
  public static Template withGroups(String source, Regex regex) {
    List<Part> parts = new ArrayList<>();
    int at = 0;
    for (int sign = source.indexOf('$'); sign >= 0; sign = source.indexOf('$', at)) {
      parts.add(new Literal(source.substring(at, sign)));
      at = sign + 1 + readReference(source, sign + 1, regex, parts);
    }
    parts.add(new Literal(source.substring(at)));
    return new Template(source, List.copyOf(parts));
  }

  /** Adds what follows a dollar sign, and returns how many characters that took. */
  private static int readReference(String source, int at, Regex regex, List<Part> parts) {
    if (source.startsWith("&", at)) {
      parts.add(new Group(0));
      return 1;
    }
    int nameEnd = source.startsWith("<", at) ? source.indexOf('>', at) : -1;
    if (nameEnd >= 0 && !regex.groupNames().isEmpty()) {
      Integer number = regex.groupNames().get(source.substring(at + 1, nameEnd));
      parts.add(number == null ? new Literal("") : new Group(number));
      return nameEnd + 1 - at;
    }
    int digitsEnd = Text.skip(source, at, source.length(), Characters::isAsciiDigit);
    for (int digits = Math.min(2, digitsEnd - at); digits > 0; digits--) {
      int number = Integer.parseInt(source.substring(at, at + digits));
      if (number >= 1 && number <= regex.groupCount()) {
        parts.add(new Group(number));
        return digits;
      }
    }
    parts.add(new Literal("$"));
    return source.startsWith("$", at) ? 1 : 0;
  }

  /** The wording when {@code groups} gives the text of each group. */
  public Wording fill(IntFunction<String> groups) {
    StringBuilder text = new StringBuilder();
    StringBuilder typed = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Literal literal) {
        text.append(literal.text);
        typed.append(literal.text);
      } else if (part instanceof Group group) {
        String found = groups.apply(group.number);
        text.append(found);
        for (int i = 0; i < found.length(); i++) {
          typed.append(Characters.isCapital(found.charAt(i)) ? 'x' : found.charAt(i));
        }
      }
    }
    return new Wording(text.toString(), typed.toString(), List.of());
  }
}
