package dev.reword.grammar.replacy;

import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.tree.Node;
import dev.reword.spi.TokenAttribute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One element of a pattern: a test of a token, and how many tokens it takes. Immutable. */
final class PatternElement {
  /** Stands for the null of a custom attribute. */
  static final Object NO_VALUE = new Object();

  private record Test(ElementAttribute.Cost cost, Predicate<ParagraphToken> passes) {}

  final Node.Mapping source;
  final ElementQuantifier quantifier;
  final @Nullable Long templateId;
  final boolean takesSpace;
  final boolean testsCase;

  /** The cheapest first. */
  private final List<Test> tests = new ArrayList<>();

  PatternElement(Node node, ReplacyExtensions extensions) {
    source = node.mapping();
    for (Node.Entry entry : source.entries()) {
      try {
        addTests(entry, extensions);
      } catch (RuleFault fault) {
        throw ElementAttribute.named(entry.key()) == null
            ? fault
            : fault.about("\"" + entry.key() + "\"");
      }
    }
    tests.sort(Comparator.comparing(Test::cost));
    Node op = ValueTests.member(source, "OP");
    Node id = ValueTests.member(source, "TEMPLATE_ID");
    Node space = ValueTests.member(source, "IS_SPACE");
    quantifier = op == null ? ElementQuantifier.ONE : ElementQuantifier.read(op);
    templateId = id == null ? null : id.integer();
    takesSpace =
        space != null
            && !quantifier.negated()
            && new ValueTests(ElementAttribute.IS_SPACE).read(space).test(true);
    testsCase =
        source.entries().stream()
            .map(entry -> ElementAttribute.named(entry.key()))
            .anyMatch(known -> known != null && known.testsCase());
  }

  boolean matches(ParagraphToken token) {
    return passesUpTo(ElementAttribute.Cost.PARSER, token) != quantifier.negated();
  }

  /** Whether it can match, for all that is known without the tagger. */
  boolean mayMatch(ParagraphToken token) {
    return quantifier.negated() || passesUpTo(ElementAttribute.Cost.SPELLING, token);
  }

  /** The regex that its {@code LOWER}, or else its {@code TEXT}, is tested with. */
  @Nullable Node regex() {
    for (String name : List.of("LOWER", "TEXT", "ORTH")) {
      Node regex =
          ValueTests.member(source, name) instanceof Node.Mapping predicates
              ? ValueTests.member(predicates, "REGEX")
              : null;
      if (regex != null && regex.isText()) {
        return regex;
      }
    }
    return null;
  }

  /** The texts with a space inside that it asks of a token, and that no token has. */
  List<String> wantedPhrases() {
    List<String> phrases = new ArrayList<>();
    for (String name : List.of("LOWER", "TEXT", "ORTH", "NORM", "LEMMA")) {
      Node wanted = ValueTests.member(source, name);
      Set<Object> texts =
          wanted == null ? null : new ValueTests(ElementAttribute.TEXT).onlyValues(wanted);
      if (texts != null) {
        texts.stream()
            .map(String::valueOf)
            .filter(text -> Text.words(text).size() > 1)
            .sorted()
            .forEach(phrases::add);
      }
    }
    return phrases;
  }

  private boolean passesUpTo(ElementAttribute.Cost most, ParagraphToken token) {
    for (Test test : tests) {
      if (test.cost.compareTo(most) <= 0 && !test.passes.test(token)) {
        return false;
      }
    }
    return true;
  }

  private void addTests(Node.Entry entry, ReplacyExtensions extensions) {
    ElementAttribute attribute = ElementAttribute.named(entry.key());
    if (attribute != null) {
      addTest(attribute, entry.value());
    } else if (entry.key().equals("_")) {
      entry.value().mapping().entries().forEach(custom -> addCustomTest(custom, extensions));
    } else if (!List.of("OP", "TEMPLATE_ID").contains(Text.upper(entry.key()))) {
      List<String> known =
          Stream.concat(
                  Stream.of(ElementAttribute.values()).map(ElementAttribute::name),
                  Stream.of("OP", "TEMPLATE_ID"))
              .toList();
      throw new RuleFault(
          entry.place(),
          "unknown attribute \"" + entry.key() + "\"" + TypoHints.hint(entry.key(), known));
    }
  }

  private void addTest(ElementAttribute attribute, Node wanted) {
    ValueTests reader = new ValueTests(attribute);
    Predicate<Object> test = reader.read(wanted);
    tests.add(new Test(attribute.cost(), token -> test.test(attribute.of(token))));
    Set<Object> lemmas = attribute == ElementAttribute.LEMMA ? reader.onlyValues(wanted) : null;
    if (lemmas != null) {
      tests.add(
          new Test(
              ElementAttribute.Cost.SPELLING,
              Lemmas.possibleFor(
                  lemmas.stream().map(String::valueOf).collect(Collectors.toSet()))));
    }
  }

  private void addCustomTest(Node.Entry entry, ReplacyExtensions extensions) {
    TokenAttribute custom = extensions.attribute(entry);
    Predicate<Object> test = new ValueTests(null).read(entry.value());
    tests.add(
        new Test(
            ElementAttribute.Cost.PARSER,
            token -> {
              Object value =
                  custom.valueOf(Collections.unmodifiableList(token.paragraph.tokens), token.index);
              return test.test(value == null ? NO_VALUE : value);
            }));
  }
}
