package dev.reword.core.regex;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.RegexNode.Anchor;
import dev.reword.core.text.Characters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the structure of a pattern: alternatives, groups, quantifiers and assertions. */
final class RegexParser {
  /** Parsing, compiling and look-arounds recurse once for each level. */
  private static final int MAX_NESTING = 200;

  private static final RegexNode SPACE = new RegexNode.OneOf(new CharSet(Characters::isSpace));
  private static final RegexNode GAP =
      new RegexNode.Repeat(SPACE, 1, RegexNode.UNBOUNDED, true, 1, 0);
  private static final RegexNode APOSTROPHE =
      new RegexNode.OneOf(new CharSet(Characters::isApostrophe));

  private record Quantifier(int min, int max) {}

  private final PatternCursor cursor;
  private final CharParser characters;
  private final CapturingGroups groups;
  private Set<RegexFlag> flags;
  private int groupsOpened;
  private int depth;

  RegexParser(String pattern, Set<RegexFlag> flags, CapturingGroups groups, Platform platform) {
    this.cursor = new PatternCursor(pattern, flags.contains(RegexFlag.UNICODE));
    this.characters = new CharParser(cursor, groups, platform, flags);
    this.flags = flags;
    this.groups = groups;
  }

  static CaseFolding foldingOf(Set<RegexFlag> flags) {
    if (!flags.contains(RegexFlag.IGNORE_CASE)) {
      return CaseFolding.NONE;
    }
    return flags.contains(RegexFlag.UNICODE) ? CaseFolding.SIMPLE : CaseFolding.UPPER_CASE;
  }

  RegexNode parse() {
    RegexNode term = alternation();
    if (!cursor.atEnd()) {
      throw new RegexSyntaxException("unmatched \")\"", cursor.position());
    }
    return term;
  }

  private RegexNode alternation() {
    List<RegexNode> choices = new ArrayList<>();
    do {
      choices.add(sequence());
    } while (cursor.take("|"));
    return choices.size() == 1 ? choices.get(0) : new RegexNode.Alternation(choices);
  }

  private RegexNode sequence() {
    List<RegexNode> terms = new ArrayList<>();
    while (!cursor.atEnd() && !cursor.sees("|") && !cursor.sees(")")) {
      RegexNode anchor = anchor();
      RegexNode term = anchor != null ? anchor : quantified();
      if (!terms.isEmpty()) {
        keepGapWhole(terms.get(terms.size() - 1), term).ifPresent(terms::add);
      }
      terms.add(term);
    }
    return terms.size() == 1 ? terms.get(0) : new RegexNode.Sequence(terms);
  }

  /** A look-around next to a gap means the text beyond the gap, however wide that is. */
  private static Optional<RegexNode> keepGapWhole(RegexNode first, RegexNode second) {
    if (second instanceof RegexNode.Look look && !look.behind() && GAP.equals(first)) {
      return Optional.of(new RegexNode.Look(/* behind= */ false, /* negative= */ true, SPACE));
    }
    if (first instanceof RegexNode.Look look
        && look.behind()
        && look.negative()
        && GAP.equals(second)) {
      return Optional.of(new RegexNode.Look(/* behind= */ true, /* negative= */ true, SPACE));
    }
    return Optional.empty();
  }

  private @Nullable RegexNode anchor() {
    boolean multiline = flags.contains(RegexFlag.MULTILINE);
    if (cursor.take("^")) {
      return multiline ? Anchor.LINE_START : Anchor.TEXT_START;
    }
    if (cursor.take("$")) {
      return multiline ? Anchor.LINE_END : Anchor.TEXT_END;
    }
    if (hasGoExtras() && cursor.take("\\A")) {
      return Anchor.TEXT_START;
    }
    if ((hasGoExtras() && cursor.take("\\z")) || (isPython() && cursor.take("\\Z"))) {
      return Anchor.TEXT_END;
    }
    if (cursor.take("\\b")) {
      return Anchor.WORD_BOUNDARY;
    }
    return cursor.take("\\B") ? Anchor.NOT_WORD_BOUNDARY : null;
  }

  private RegexNode quantified() {
    int firstGroup = groupsOpened + 1;
    boolean space = cursor.sees(" ");
    boolean lookAhead = cursor.sees("(?=") || cursor.sees("(?!");
    boolean lookBehind = cursor.sees("(?<=") || cursor.sees("(?<!");
    RegexNode atom = atom();
    if (lookBehind || (lookAhead && cursor.isUnicode())) {
      return atom;
    }
    Quantifier quantifier = quantifier();
    if (quantifier == null) {
      return space && flags.contains(RegexFlag.PROSE) ? GAP : atom;
    }
    boolean greedy = !cursor.take("?");
    return new RegexNode.Repeat(
        atom, quantifier.min, quantifier.max, greedy, firstGroup, groupsOpened);
  }

  private @Nullable Quantifier quantifier() {
    if (cursor.take("*")) {
      return new Quantifier(0, RegexNode.UNBOUNDED);
    }
    if (cursor.take("+")) {
      return new Quantifier(1, RegexNode.UNBOUNDED);
    }
    return cursor.take("?") ? new Quantifier(0, 1) : braces();
  }

  private @Nullable Quantifier braces() {
    int start = cursor.position();
    boolean fromZero = isPython() && cursor.sees("{,");
    int min = cursor.take("{") ? Math.max(cursor.takeNumber(), fromZero ? 0 : -1) : -1;
    int max = cursor.take(",") ? cursor.takeNumber() : min;
    if (min < 0 || !cursor.take("}")) {
      cursor.moveTo(start);
      return null;
    }
    if (max >= 0 && max < min) {
      throw new RegexSyntaxException("the numbers in \"{}\" are out of order", start);
    }
    return new Quantifier(min, max < 0 ? RegexNode.UNBOUNDED : max);
  }

  private RegexNode atom() {
    int start = cursor.position();
    if (quantifier() != null) {
      throw new RegexSyntaxException("nothing to repeat", start);
    }
    int c = cursor.next();
    if (cursor.isUnicode() && !hasGoExtras() && (c == '{' || c == '}' || c == ']')) {
      throw new RegexSyntaxException("unescaped \"" + (char) c + "\"", start);
    }
    if (Characters.isApostrophe(c) && flags.contains(RegexFlag.PROSE)) {
      return APOSTROPHE;
    }
    return switch (c) {
      case '.' -> dot();
      case '(' -> group(start);
      case '[' -> characters.brackets(foldingOf(flags));
      case '\\' -> escape();
      default -> new RegexNode.Literal(c, foldingOf(flags));
    };
  }

  private RegexNode dot() {
    boolean all = flags.contains(RegexFlag.DOT_ALL);
    return new RegexNode.OneOf(new CharSet(c -> all || !CharClasses.isLineTerminator(c)));
  }

  private RegexNode escape() {
    int start = cursor.position();
    if (cursor.peek() >= '1' && cursor.peek() <= '9') {
      int number = cursor.takeNumber();
      if (number <= groups.count()) {
        return new RegexNode.BackReference(number, foldingOf(flags));
      }
      if (cursor.isUnicode()) {
        throw new RegexSyntaxException("there is no group " + number, start);
      }
      cursor.moveTo(start);
    }
    if ((cursor.isUnicode() || !groups.names().isEmpty()) && cursor.take("k<")) {
      return namedReference(cursor.takeGroupName(), start);
    }
    return characters.escape(foldingOf(flags));
  }

  private RegexNode namedReference(String name, int start) {
    Integer number = groups.names().get(name);
    if (number == null) {
      throw new RegexSyntaxException("there is no group named \"" + name + "\"", start);
    }
    return new RegexNode.BackReference(number, foldingOf(flags));
  }

  private RegexNode group(int start) {
    if (cursor.take("?:")) {
      return body(start);
    }
    if (isPython() && cursor.take("?P=")) {
      String name = cursor.takeWhile(c -> c != ')');
      return namedReference(cursor.take(")") ? name : "", start);
    }
    for (String opening : List.of("?=", "?!", "?<=", "?<!")) {
      if (cursor.take(opening)) {
        return new RegexNode.Look(opening.contains("<"), opening.contains("!"), body(start));
      }
    }
    if (cursor.take("?<") || (hasGoExtras() && cursor.take("?P<"))) {
      cursor.takeGroupName();
    } else if (hasGoExtras() && cursor.take("?")) {
      return withFlags(start);
    } else if (cursor.sees("?")) {
      throw new RegexSyntaxException("JavaScript has no such kind of group", start);
    }
    groupsOpened++;
    return new RegexNode.Group(groupsOpened, body(start));
  }

  /** Reads {@code (?i)}, which holds to the end of the group around it, or {@code (?i:…)}. */
  private RegexNode withFlags(int start) {
    Set<RegexFlag> outside = flags;
    flags = new HashSet<>(flags);
    boolean on = true;
    while (!cursor.sees(")") && !cursor.sees(":")) {
      int letter = cursor.next();
      int index = "ims".indexOf(letter);
      if (index < 0 && letter != '-' && !(letter == 'u' && isPython())) {
        throw new RegexSyntaxException("unsupported kind of group", start);
      }
      on &= letter != '-';
      if (index >= 0) {
        RegexFlag flag =
            List.of(RegexFlag.IGNORE_CASE, RegexFlag.MULTILINE, RegexFlag.DOT_ALL).get(index);
        flags.remove(flag);
        flags.addAll(on ? Set.of(flag) : Set.of());
      }
    }
    if (cursor.next() == ')') {
      return new RegexNode.Sequence(List.of());
    }
    RegexNode body = body(start);
    flags = outside;
    return body;
  }

  private boolean hasGoExtras() {
    return flags.contains(RegexFlag.GO_EXTRAS) || isPython();
  }

  private boolean isPython() {
    return flags.contains(RegexFlag.PYTHON);
  }

  private RegexNode body(int groupStart) {
    if (++depth > MAX_NESTING) {
      throw new RegexSyntaxException(
          "groups nest deeper than the limit of " + MAX_NESTING, groupStart);
    }
    Set<RegexFlag> outside = flags;
    RegexNode body = alternation();
    flags = outside;
    depth--;
    if (!cursor.take(")")) {
      throw new RegexSyntaxException("unclosed \"(\"", groupStart);
    }
    return body;
  }
}
