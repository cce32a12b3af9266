package dev.reword.core.regex;

import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Term.Anchor;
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

  private static final Term SPACE = new Term.OneOf(new CharSet(Characters::isSpace));
  private static final Term GAP = new Term.Repeat(SPACE, 1, Term.UNBOUNDED, true, 1, 0);
  private static final Term APOSTROPHE = new Term.OneOf(new CharSet(Characters::isApostrophe));

  private record Quantifier(int min, int max) {}

  private final PatternCursor cursor;
  private final CharParser characters;
  private final Groups groups;
  private Set<Flag> flags;
  private int groupsOpened;
  private int depth;

  RegexParser(String pattern, Set<Flag> flags, Groups groups, Platform platform) {
    this.cursor = new PatternCursor(pattern, flags.contains(Flag.UNICODE));
    this.characters = new CharParser(cursor, groups, platform, flags);
    this.flags = flags;
    this.groups = groups;
  }

  static CaseFolding foldingOf(Set<Flag> flags) {
    if (!flags.contains(Flag.IGNORE_CASE)) {
      return CaseFolding.NONE;
    }
    return flags.contains(Flag.UNICODE) ? CaseFolding.SIMPLE : CaseFolding.UPPER_CASE;
  }

  Term parse() {
    Term term = alternation();
    if (!cursor.atEnd()) {
      throw new RegexSyntaxException("unmatched \")\"", cursor.position());
    }
    return term;
  }

  private Term alternation() {
    List<Term> choices = new ArrayList<>();
    do {
      choices.add(sequence());
    } while (cursor.take("|"));
    return choices.size() == 1 ? choices.get(0) : new Term.Alternation(choices);
  }

  private Term sequence() {
    List<Term> terms = new ArrayList<>();
    while (!cursor.atEnd() && !cursor.sees("|") && !cursor.sees(")")) {
      Term anchor = anchor();
      Term term = anchor != null ? anchor : quantified();
      if (!terms.isEmpty()) {
        keepGapWhole(terms.get(terms.size() - 1), term).ifPresent(terms::add);
      }
      terms.add(term);
    }
    return terms.size() == 1 ? terms.get(0) : new Term.Sequence(terms);
  }

  /** A look-around next to a gap means the text beyond the gap, however wide that is. */
  private static Optional<Term> keepGapWhole(Term first, Term second) {
    if (second instanceof Term.Look look && !look.behind() && GAP.equals(first)) {
      return Optional.of(new Term.Look(/* behind= */ false, /* negative= */ true, SPACE));
    }
    if (first instanceof Term.Look look && look.behind() && look.negative() && GAP.equals(second)) {
      return Optional.of(new Term.Look(/* behind= */ true, /* negative= */ true, SPACE));
    }
    return Optional.empty();
  }

  private @Nullable Term anchor() {
    boolean multiline = flags.contains(Flag.MULTILINE);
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

  private Term quantified() {
    int firstGroup = groupsOpened + 1;
    boolean space = cursor.sees(" ");
    boolean lookAhead = cursor.sees("(?=") || cursor.sees("(?!");
    boolean lookBehind = cursor.sees("(?<=") || cursor.sees("(?<!");
    Term atom = atom();
    if (lookBehind || (lookAhead && cursor.isUnicode())) {
      return atom;
    }
    Quantifier quantifier = quantifier();
    if (quantifier == null) {
      return space && flags.contains(Flag.PROSE) ? GAP : atom;
    }
    boolean greedy = !cursor.take("?");
    return new Term.Repeat(atom, quantifier.min, quantifier.max, greedy, firstGroup, groupsOpened);
  }

  private @Nullable Quantifier quantifier() {
    if (cursor.take("*")) {
      return new Quantifier(0, Term.UNBOUNDED);
    }
    if (cursor.take("+")) {
      return new Quantifier(1, Term.UNBOUNDED);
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
    return new Quantifier(min, max < 0 ? Term.UNBOUNDED : max);
  }

  private Term atom() {
    int start = cursor.position();
    if (quantifier() != null) {
      throw new RegexSyntaxException("nothing to repeat", start);
    }
    int c = cursor.next();
    if (cursor.isUnicode() && !hasGoExtras() && (c == '{' || c == '}' || c == ']')) {
      throw new RegexSyntaxException("unescaped \"" + (char) c + "\"", start);
    }
    if (Characters.isApostrophe(c) && flags.contains(Flag.PROSE)) {
      return APOSTROPHE;
    }
    return switch (c) {
      case '.' -> dot();
      case '(' -> group(start);
      case '[' -> characters.brackets(foldingOf(flags));
      case '\\' -> escape();
      default -> new Term.Literal(c, foldingOf(flags));
    };
  }

  private Term dot() {
    boolean all = flags.contains(Flag.DOT_ALL);
    return new Term.OneOf(new CharSet(c -> all || !CharClasses.isLineTerminator(c)));
  }

  private Term escape() {
    int start = cursor.position();
    if (cursor.peek() >= '1' && cursor.peek() <= '9') {
      int number = cursor.takeNumber();
      if (number <= groups.count()) {
        return new Term.BackReference(number, foldingOf(flags));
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

  private Term namedReference(String name, int start) {
    Integer number = groups.names().get(name);
    if (number == null) {
      throw new RegexSyntaxException("there is no group named \"" + name + "\"", start);
    }
    return new Term.BackReference(number, foldingOf(flags));
  }

  private Term group(int start) {
    if (cursor.take("?:")) {
      return body(start);
    }
    if (isPython() && cursor.take("?P=")) {
      String name = cursor.takeWhile(c -> c != ')');
      return namedReference(cursor.take(")") ? name : "", start);
    }
    for (String opening : List.of("?=", "?!", "?<=", "?<!")) {
      if (cursor.take(opening)) {
        return new Term.Look(opening.contains("<"), opening.contains("!"), body(start));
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
    return new Term.Group(groupsOpened, body(start));
  }

  /** Reads {@code (?i)}, which holds to the end of the group around it, or {@code (?i:…)}. */
  private Term withFlags(int start) {
    Set<Flag> outside = flags;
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
        Flag flag = List.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL).get(index);
        flags.remove(flag);
        flags.addAll(on ? Set.of(flag) : Set.of());
      }
    }
    if (cursor.next() == ')') {
      return new Term.Sequence(List.of());
    }
    Term body = body(start);
    flags = outside;
    return body;
  }

  private boolean hasGoExtras() {
    return flags.contains(Flag.GO_EXTRAS) || isPython();
  }

  private boolean isPython() {
    return flags.contains(Flag.PYTHON);
  }

  private Term body(int groupStart) {
    if (++depth > MAX_NESTING) {
      throw new RegexSyntaxException(
          "groups nest deeper than the limit of " + MAX_NESTING, groupStart);
    }
    Set<Flag> outside = flags;
    Term body = alternation();
    flags = outside;
    depth--;
    if (!cursor.take(")")) {
      throw new RegexSyntaxException("unclosed \"(\"", groupStart);
    }
    return body;
  }
}
