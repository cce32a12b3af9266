package dev.reword.grammar.matchsyntax;

import dev.reword.core.text.Characters;
import dev.reword.grammar.machine.PatternNode;
import dev.reword.grammar.machine.TokenProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the structure of a pattern: sequences, groups, captures and operators. */
final class PatternParser {
  private static final int MAX_NESTING = 100;
  private static final Pattern COUNTS = Pattern.compile("\\{(?=,?\\d)(\\d{0,9})(,(\\d{0,9}))?}");

  private static final Pattern LOOSE_COUNTS = Pattern.compile("\\{[\\d,]+(?:}|$)");

  private final MatchSyntaxCursor text;
  private final AtomParser atoms;
  private final List<String> captureNames = new ArrayList<>();
  private int unnamedCaptures;
  private int depth;
  private boolean fuzzy;

  PatternParser(String pattern, List<CustomTag> customTags) {
    text = new MatchSyntaxCursor(pattern);
    atoms = new AtomParser(text, customTags);
  }

  CompiledPattern parse() {
    PatternNode<TermSentence> shape = sequence("the pattern");
    if (text.peek() != Characters.NONE) {
      boolean divider = text.sees("|") || text.sees("&&");
      throw text.fault(
          divider
              ? "\"|\" and \"&&\" stand only inside ( )"
              : "unmatched \"" + (char) text.peek() + "\"",
          text.position);
    }
    try {
      return new CompiledPattern(
          text.source,
          List.copyOf(captureNames),
          shape,
          new TokenProgram<>(shape),
          atoms.wordParts());
    } catch (TokenProgram.TooLarge e) {
      throw text.fault(
          "with its repeats written out, the pattern passes the limit of "
              + TokenProgram.MAX_STEPS
              + " steps",
          0);
    }
  }

  private PatternNode<TermSentence> sequence(String what) {
    List<PatternNode<TermSentence>> items = new ArrayList<>();
    text.skipSpaces();
    while (text.peek() != Characters.NONE && ")]}|".indexOf(text.peek()) < 0 && !text.sees("&&")) {
      items.add(item());
      text.skipSpaces();
    }
    if (items.isEmpty()) {
      throw text.fault(what + " is empty", text.position);
    }
    return new PatternNode.Sequence<>(items);
  }

  private PatternNode<TermSentence> item() {
    List<PatternNode<TermSentence>> parts = new ArrayList<>();
    boolean atStart = text.take("^");
    boolean negated = text.take("!");
    if (atStart || text.take("^")) {
      parts.add(new PatternNode.At<>((sentence, index) -> index == 0));
    }
    PatternNode<TermSentence> atom = atom();
    boolean atEnd = text.take("$");
    PatternNode<TermSentence> notAtom =
        new PatternNode.Sequence<>(List.of(new PatternNode.Unless<>(atom), Atoms.ANY));
    if (negated && text.sees("?") && !text.sees("?+") && text.take("?")) {
      parts.add(new PatternNode.Unless<>(atom));
      parts.add(new PatternNode.Repeat<>(Atoms.ANY, 0, 1, false));
    } else {
      parts.add(repeated(negated ? notAtom : atom));
    }
    if (atEnd || text.take("$")) {
      parts.add(new PatternNode.At<>((sentence, index) -> index == sentence.words.size()));
    }
    if ("?*+".indexOf(text.peek()) >= 0 || seesCounts()) {
      throw text.fault(
          "a repeat has no word before it (to repeat a repeat, put it in ( ))", text.position);
    }
    return new PatternNode.Sequence<>(parts);
  }

  private PatternNode<TermSentence> repeated(PatternNode<TermSentence> atom) {
    if (text.take("*?") || text.take("*") || text.take("+?") || text.take("?+")) {
      return new PatternNode.Repeat<>(atom, 0, PatternNode.UNBOUNDED, false);
    }
    if (text.take("+")) {
      return new PatternNode.Repeat<>(atom, 1, PatternNode.UNBOUNDED, false);
    }
    if (text.take("?")) {
      return new PatternNode.Repeat<>(atom, 0, 1, true);
    }
    Matcher counts = text.matcherAt(text.position, COUNTS);
    if (!counts.lookingAt()) {
      if (seesCounts()) {
        throw text.fault(
            "expected {n}, {n,m}, {n,} or {,m}, with at most nine digits each", text.position);
      }
      return atom;
    }
    int min = counts.group(1).isEmpty() ? 0 : Integer.parseInt(counts.group(1));
    String most = counts.group(2) == null ? counts.group(1) : counts.group(3);
    int max = most.isEmpty() ? PatternNode.UNBOUNDED : Integer.parseInt(most);
    if (min > max) {
      throw text.fault("the least count is above the most", text.position);
    }
    text.position = counts.end();
    // As in compromise, a question mark adds nothing to counts.
    text.take("?");
    return new PatternNode.Repeat<>(atom, min, max, false);
  }

  private boolean seesCounts() {
    return text.matcherAt(text.position, LOOSE_COUNTS).lookingAt();
  }

  private PatternNode<TermSentence> atom() {
    int start = text.position;
    if (text.take("*")) {
      return new PatternNode.Repeat<>(Atoms.ANY, 0, PatternNode.UNBOUNDED, false);
    }
    if ("([~".indexOf(text.peek()) < 0) {
      return atoms.atom(fuzzy);
    }
    if (++depth > MAX_NESTING) {
      throw text.fault("groups nest deeper than the limit of " + MAX_NESTING, start);
    }
    PatternNode<TermSentence> shape =
        switch (text.source.charAt(text.position++)) {
          case '(' -> group(start);
          case '[' -> capture(start);
          default -> fuzzy(start);
        };
    depth--;
    return shape;
  }

  private PatternNode<TermSentence> group(int start) {
    List<PatternNode<TermSentence>> choices = new ArrayList<>();
    do {
      text.skipSpaces();
      // As in compromise, an empty choice beside others is passed over.
      boolean isEmpty = text.sees("|") || (text.sees(")") && !choices.isEmpty());
      if (!isEmpty) {
        choices.add(choice());
      }
    } while (text.take("|"));
    text.close(")", start);
    return new PatternNode.Choice<>(choices);
  }

  private PatternNode<TermSentence> choice() {
    List<PatternNode<TermSentence>> sides = new ArrayList<>();
    do {
      sides.add(sequence("a choice"));
    } while (text.take("&&"));
    return sides.size() == 1 ? sides.get(0) : new PatternNode.All<>(sides);
  }

  private PatternNode<TermSentence> capture(int start) {
    text.skipSpaces();
    int nameStart = text.position;
    String name;
    if (text.take("<")) {
      name = text.takeWhile(c -> Characters.isLetterOrDigit(c) || c == '_' || c == '-');
      if (name.isEmpty() || !text.take(">")) {
        throw text.fault("a capture's name is letters, digits, - and _ between < and >", nameStart);
      }
    } else {
      name = Integer.toString(unnamedCaptures++);
    }
    if (!captureNames.contains(name)) {
      captureNames.add(name);
    }
    PatternNode<TermSentence> body = sequence("a capture");
    text.close("]", start);
    return new PatternNode.Capture<>(captureNames.indexOf(name) + 1, body);
  }

  private PatternNode<TermSentence> fuzzy(int start) {
    boolean outside = fuzzy;
    fuzzy = true;
    PatternNode<TermSentence> shape = atom();
    fuzzy = outside;
    text.close("~", start);
    return shape;
  }
}
