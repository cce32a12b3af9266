package dev.reword.grammar.replacy;

import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.tree.Node;
import dev.reword.grammar.machine.PatternNode;
import dev.reword.grammar.machine.TokenProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** One pattern of a rule, compiled for the token machine. Immutable. */
final class ElementPattern {
  /** The tokens that a machine runs over. A match may not start by passing over a space. */
  static final class Row {
    final List<ParagraphToken> tokens;
    int matchStart;

    Row(List<ParagraphToken> tokens) {
      this.tokens = tokens;
    }
  }

  final List<PatternElement> elements;

  /** Capture n is what element n - 1 takes. */
  final TokenProgram<Row> exact;

  /** Matches wherever the exact program does, and needs no tagger. */
  final TokenProgram<Row> relaxed;

  ElementPattern(Node node, ReplacyExtensions extensions) {
    if (node.list().isEmpty()) {
      throw node.fault("the pattern is empty");
    }
    elements =
        ProblemCollector.readEach(
            node.list(), "element", item -> List.of(new PatternElement(item, extensions)));
    try {
      exact = compile(PatternElement::matches);
      relaxed = compile(PatternElement::mayMatch);
    } catch (TokenProgram.TooLarge e) {
      throw node.fault(
          "with its repeats written out, the pattern passes the limit of "
              + TokenProgram.MAX_STEPS
              + " steps");
    }
  }

  /** The position of an element, counted from the end if negative; negative if there is none. */
  int indexOf(int number) {
    return number >= elements.size() ? -1 : number + (number < 0 ? elements.size() : 0);
  }

  /** Whether each element that must take a token has one that it may match. */
  boolean canMatchIn(List<ParagraphToken> tokens) {
    for (PatternElement element : elements) {
      if (element.quantifier.min() > 0 && !mayMatchAny(element, tokens)) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayMatchAny(PatternElement element, List<ParagraphToken> tokens) {
    for (ParagraphToken token : tokens) {
      if (element.mayMatch(token)) {
        return true;
      }
    }
    return false;
  }

  private TokenProgram<Row> compile(BiPredicate<PatternElement, ParagraphToken> test) {
    List<PatternNode<Row>> parts = new ArrayList<>();
    for (PatternElement element : elements) {
      PatternNode<Row> one =
          new PatternNode.Take<>((row, index) -> take(element, row, index, test), false);
      PatternNode<Row> all =
          new PatternNode.Repeat<>(one, element.quantifier.min(), element.quantifier.max(), true);
      parts.add(new PatternNode.Capture<>(parts.size() + 1, all));
    }
    return new TokenProgram<>(new PatternNode.Sequence<>(parts));
  }

  private static int take(
      PatternElement element,
      Row row,
      int index,
      BiPredicate<PatternElement, ParagraphToken> test) {
    ParagraphToken token = row.tokens.get(index);
    if (!token.isSpace() || element.takesSpace) {
      return test.test(element, token) ? 1 : 0;
    }
    return index > row.matchStart && test.test(element, row.tokens.get(index + 1)) ? 2 : 0;
  }
}
