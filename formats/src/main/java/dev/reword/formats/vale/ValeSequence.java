package dev.reword.formats.vale;

import dev.reword.core.regex.Regex;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.unit.TokenSequence;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.ReplacyCompiler;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Translates the tokens of a {@code sequence} rule into a pattern for the token machine. */
final class ValeSequence {
  private static final int MOST_SKIPPED = 50;
  private static final ReplacyCompiler.Options NO_SUGGESTIONS =
      new ReplacyCompiler.Options(0, false, 1, Map.of());

  private ValeSequence() {}

  static TokenSequence read(Fields rule, ValePatterns patterns, ReadingContext context) {
    FilePosition place = rule.mapping().place();
    List<Node> elements = new ArrayList<>();
    Regex anchor = null;
    for (Node node : rule.required("tokens", Node::list)) {
      Fields token = Fields.lenient(node);
      int skip = token.optional("skip", ValeRule::wholeNumber, 0);
      if (skip > MOST_SKIPPED) {
        throw token.fault("skip", "it is over the limit of " + MOST_SKIPPED);
      }
      elements.addAll(Collections.nCopies(skip, Node.Mapping.of(Map.of("OP", "?"), node.place())));
      if (token.has("pattern") || token.has("tag")) {
        elements.add(elementOf(token, patterns.ignoresCase()));
      }
      if (anchor == null && token.has("pattern") && !token.optional("negate", Node::flag, false)) {
        anchor = patterns.compile(token.required("pattern", Node::text), node.place());
      }
    }
    Node.Mapping translated =
        new Node.Mapping(
            List.of(
                new Node.Entry("patterns", new Node.Sequence(elements, place), place),
                new Node.Entry("suggestions", new Node.Sequence(List.of(), place), place)),
            place);
    return new TokenSequence(
        context
            .replacy()
            .compile(new Fields(translated), NO_SUGGESTIONS, context.warningsAt(place)),
        anchor);
  }

  /** As in Vale, a pattern need only occur in a word or a tag. */
  private static Node elementOf(Fields token, boolean ignoresCase) {
    boolean isNegated = token.optional("negate", Node::flag, false);
    FilePosition place = token.mapping().place();
    List<Node.Entry> tests = new ArrayList<>();
    for (String key : List.of("pattern", "tag")) {
      if (token.has(key)) {
        String written = token.required(key, Node::text);
        String sought = ignoresCase && key.equals("pattern") ? "(?i:" + written + ")" : written;
        String regex = isNegated ? "^(?!.*(?:" + sought + "))" : sought;
        Node test = Node.Mapping.of(Map.of("REGEX", regex), place);
        tests.add(new Node.Entry(key.equals("tag") ? "TAG" : "TEXT", test, place));
      }
    }
    return new Node.Mapping(tests, place);
  }
}
