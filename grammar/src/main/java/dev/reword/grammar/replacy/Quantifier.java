package dev.reword.grammar.replacy;

import dev.reword.formats.tree.Node;
import dev.reword.grammar.machine.Shape;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code OP} of an element. A negated one takes a token that does not match. */
record Quantifier(int min, int max, boolean negated) {
  static final Quantifier ONE = new Quantifier(1, 1, false);

  private static final Pattern COUNTS =
      Pattern.compile("\\{(?=,?\\d)(\\d{0,9})(?:(,)(\\d{0,9}))?}");

  static Quantifier read(Node node) {
    String op = node instanceof Node.Scalar scalar ? scalar.value() : node.text();
    return switch (op) {
      case "1" -> ONE;
      case "!" -> new Quantifier(1, 1, true);
      case "?" -> new Quantifier(0, 1, false);
      case "*" -> new Quantifier(0, Shape.UNBOUNDED, false);
      case "+" -> new Quantifier(1, Shape.UNBOUNDED, false);
      default -> counted(op, node);
    };
  }

  private static Quantifier counted(String op, Node node) {
    Matcher counts = COUNTS.matcher(op);
    if (!counts.matches()) {
      throw node.fault("unknown OP \"" + op + "\" (expected one of: ! ? * + {n} {n,m} {n,} {,m})");
    }
    int min = counts.group(1).isEmpty() ? 0 : Integer.parseInt(counts.group(1));
    int max = min;
    if (counts.group(2) != null) {
      max = counts.group(3).isEmpty() ? Shape.UNBOUNDED : Integer.parseInt(counts.group(3));
    }
    if (max < min) {
      throw node.fault("the numbers of the OP \"" + op + "\" are out of order");
    }
    return new Quantifier(min, max, false);
  }
}
