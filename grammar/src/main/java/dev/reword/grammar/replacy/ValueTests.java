package dev.reword.grammar.replacy;

import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexFlag;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.NodeValues;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads what an element asks of one attribute: a literal, or an object of predicates. */
final class ValueTests {
  private static final List<String> PREDICATES =
      List.of(
          "IN",
          "NOT_IN",
          "REGEX",
          "FUZZY",
          "==",
          "!=",
          ">=",
          "<=",
          ">",
          "<",
          "IS_SUBSET",
          "IS_SUPERSET",
          "INTERSECTS");
  private static final double FUZZY_SHARE = 0.3;
  private static final int FUZZY_LEAST = 2;

  /** Null for a custom attribute, which may have a value of any type. */
  private final @Nullable ElementAttribute attribute;

  ValueTests(@Nullable ElementAttribute attribute) {
    this.attribute = attribute;
  }

  Predicate<Object> read(Node node) {
    if (!(node instanceof Node.Mapping predicates)) {
      Object literal = literal(node);
      return value -> literal.equals(comparable(value));
    }
    Predicate<Object> all = value -> true;
    for (Node.Entry entry : predicates.entries()) {
      all = all.and(predicate(entry));
    }
    return all;
  }

  /** The only values that can pass, if the test names them; else null. */
  @Nullable Set<Object> onlyValues(Node node) {
    if (!(node instanceof Node.Mapping predicates)) {
      return Set.of(literal(node));
    }
    Node list = member(predicates, "IN");
    return list == null ? null : literals(list);
  }

  /** The value of a key that may be written in any case. */
  static @Nullable Node member(Node.Mapping mapping, String key) {
    return mapping.entries().stream()
        .filter(entry -> entry.key().equalsIgnoreCase(key))
        .map(Node.Entry::value)
        .findFirst()
        .orElse(null);
  }

  static Regex regex(Node node, boolean ignoreCase) {
    Set<RegexFlag> flags = EnumSet.of(RegexFlag.UNICODE, RegexFlag.PYTHON);
    if (ignoreCase) {
      flags.add(RegexFlag.IGNORE_CASE);
    }
    return Regexes.compile(
        ParagraphToken.straight(node.text()), flags, node.place(), CurrentPlatform.get());
  }

  private Predicate<Object> predicate(Node.Entry entry) {
    String name = Text.upper(entry.key());
    Node node = entry.value();
    if (name.matches("FUZZY[1-9]?")) {
      return onText(node, pattern -> fuzzy(textLiteral(pattern), name));
    }
    return switch (name) {
      case "IN" -> isIn(node);
      case "NOT_IN" -> isIn(node).negate();
      case "REGEX" ->
          onText(
              node,
              pattern ->
                  Regexes.finder(
                      regex(pattern, attribute == ElementAttribute.LEMMA), pattern.place()));
      case "==" -> read(node);
      case "!=" -> read(node).negate();
      case ">=" -> compared(node, order -> order >= 0);
      case "<=" -> compared(node, order -> order <= 0);
      case ">" -> compared(node, order -> order > 0);
      case "<" -> compared(node, order -> order < 0);
      case "IS_SUBSET" -> asSets(node, (own, given) -> given.containsAll(own));
      case "IS_SUPERSET" -> asSets(node, Set::containsAll);
      case "INTERSECTS" -> asSets(node, (own, given) -> !Collections.disjoint(own, given));
      default ->
          throw new RuleFault(
              entry.place(),
              "unknown predicate \""
                  + entry.key()
                  + "\""
                  + TypoHints.hint(entry.key(), PREDICATES));
    };
  }

  private Predicate<Object> isIn(Node list) {
    Set<Object> members = literals(list);
    return value -> members.contains(comparable(value));
  }

  /** A test of text against one pattern, or against a list of them under IN or NOT_IN. */
  private static Predicate<Object> onText(Node node, Function<Node, Predicate<String>> reading) {
    if (!(node instanceof Node.Mapping lists)) {
      Predicate<String> test = reading.apply(node);
      return value ->
          test.test(
              value instanceof Set<?> features
                  ? features.stream().map(String::valueOf).sorted().collect(Collectors.joining("|"))
                  : value.toString());
    }
    Predicate<Object> all = value -> true;
    for (Node.Entry entry : lists.entries()) {
      boolean wanted =
          new Node.Scalar(Text.upper(entry.key()), Node.Style.QUOTED, entry.place())
              .oneOf(Map.of("IN", true, "NOT_IN", false));
      List<Predicate<Object>> tests =
          entry.value().list().stream().map(item -> onText(item, reading)).toList();
      all = all.and(value -> tests.stream().anyMatch(test -> test.test(value)) == wanted);
    }
    return all;
  }

  private static Predicate<String> fuzzy(String pattern, String name) {
    int edits =
        name.equals("FUZZY")
            ? Math.max(
                FUZZY_LEAST,
                (int) Math.rint(FUZZY_SHARE * pattern.codePointCount(0, pattern.length())))
            : name.charAt(name.length() - 1) - '0';
    return word ->
        Math.abs(word.length() - pattern.length()) <= edits
            && TypoHints.distanceWithoutSwaps(word, pattern) <= edits;
  }

  private Predicate<Object> compared(Node node, IntPredicate holds) {
    if (!(literal(node) instanceof Double bound)) {
      throw node.fault("only numbers can be compared by size, as for LENGTH");
    }
    return value ->
        value instanceof Number number && holds.test(Double.compare(number.doubleValue(), bound));
  }

  private Predicate<Object> asSets(Node list, BiPredicate<Set<?>, Set<?>> holds) {
    Set<Object> given = new HashSet<>();
    literals(list).forEach(member -> given.addAll(asSet(member)));
    return value -> holds.test(asSet(comparable(value)), given);
  }

  private static Set<?> asSet(Object value) {
    return value instanceof Set<?> set ? set : Set.of(value);
  }

  private Set<Object> literals(Node list) {
    return list.list().stream().map(this::literal).collect(Collectors.toSet());
  }

  private Object literal(Node node) {
    if (attribute == null) {
      return comparable(Objects.requireNonNullElse(NodeValues.of(node), PatternElement.NO_VALUE));
    }
    boolean number = node instanceof Node.Scalar scalar && scalar.isInteger();
    if (attribute.isFlag()) {
      return number ? node.integer() > 0 : node.flag();
    }
    return switch (attribute) {
      case LENGTH ->
          NodeValues.of(node) instanceof Double fraction
              ? fraction
              : (Double) (double) node.integer();
      case MORPH -> Text.wordSet(node.text().replace('|', ' '));
      case ENT_IOB ->
          number ? Map.of(1L, "I", 2L, "O", 3L, "B").getOrDefault(node.integer(), "") : node.text();
      default -> textLiteral(node);
    };
  }

  private String textLiteral(Node node) {
    String text = ParagraphToken.straight(node.text());
    return attribute == ElementAttribute.LEMMA ? Text.lower(text) : text;
  }

  /** All numbers compare as doubles, and all collections as sets. */
  private static Object comparable(Object value) {
    if (value instanceof String) {
      return value;
    }
    if (value instanceof Collection<?> items) {
      return items.stream()
          .filter(Objects::nonNull)
          .map(ValueTests::comparable)
          .collect(Collectors.toSet());
    }
    return value instanceof Number number ? (Object) number.doubleValue() : value;
  }
}
