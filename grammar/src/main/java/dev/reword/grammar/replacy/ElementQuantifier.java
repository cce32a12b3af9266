package dev.reword.grammar.replacy;

import dev.reword.formats.tree.Node;
import dev.reword.grammar.machine.PatternNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code OP} of an element. A negated one takes a token that does not match. */
record ElementQuantifier(int min, int max, boolean negated) {
  static final ElementQuantifier ONE = new ElementQuantifier(1, 1, false);

  private static final Pattern COUNTS =
      Pattern.compile("\\{(?=,?\\d)(\\d{0,9})(?:(,)(\\d{0,9}))?}");

  static ElementQuantifier read(Node node) {
    String op = node instanceof Node.Scalar scalar ? scalar.value() : node.text();
    return switch (op) {
      case "1" -> ONE;
      case "!" -> new ElementQuantifier(1, 1, true);
      case "?" -> new ElementQuantifier(0, 1, false);
      case "*" -> new ElementQuantifier(0, PatternNode.UNBOUNDED, false);
      case "+" -> new ElementQuantifier(1, PatternNode.UNBOUNDED, false);
      default -> counted(op, node);
    };
  }

  private static ElementQuantifier counted(String op, Node node) {
    Matcher counts = COUNTS.matcher(op);
    if (!counts.matches()) {
      throw node.fault("unknown OP \"" + op + "\" (expected one of: ! ? * + {n} {n,m} {n,} {,m})");
    }
    int min = counts.group(1).isEmpty() ? 0 : Integer.parseInt(counts.group(1));
    int max = min;
    if (counts.group(2) != null) {
      max = counts.group(3).isEmpty() ? PatternNode.UNBOUNDED : Integer.parseInt(counts.group(3));
    }
    if (max < min) {
      throw node.fault("the numbers of the OP \"" + op + "\" are out of order");
    }
    return new ElementQuantifier(min, max, false);
  }
}
