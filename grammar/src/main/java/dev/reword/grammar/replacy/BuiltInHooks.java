package dev.reword.grammar.replacy;

import dev.reword.core.english.DependencyArc;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hooks that replaCy comes with. */
final class BuiltInHooks {
  static final Map<String, Function<HookArguments, HookReader.Test>> BY_NAME = all();

  private BuiltInHooks() {}

  private static Map<String, Function<HookArguments, HookReader.Test>> all() {
    Map<String, Function<HookArguments, HookReader.Test>> hooks = new TreeMap<>();
    neighbourTests()
        .forEach(
            (name, reading) -> {
              hooks.put("preceded_by_" + name, arguments -> before(reading.apply(arguments), 1));
              hooks.put("succeeded_by_" + name, arguments -> after(reading.apply(arguments)));
            });
    hooks.put(
        "preceded_by_lemma",
        arguments -> before(hasLemma(arguments), arguments.optional("distance", Node::count, 1)));
    hooks.put("succeeded_by_lemma", arguments -> after(hasLemma(arguments)));
    hooks.put("preceded_by_phrase", arguments -> precededBy(phrases(arguments, "phrases")));
    hooks.put("succeeded_by_phrase", arguments -> succeededBy(phrases(arguments, "phrases")));
    hooks.put("surrounded_by_phrase", BuiltInHooks::surroundedBy);
    hooks.put("part_of_phrase", BuiltInHooks::partOfPhrase);
    hooks.put("sentence_has", BuiltInHooks::sentenceHas);
    hooks.put("sentence_ends_with", BuiltInHooks::sentenceEndsWith);
    hooks.put(
        "succeeded_by_word",
        arguments ->
            after(is(ElementAttribute.IS_PUNCT).or(is(ElementAttribute.IS_DIGIT)).negate()));
    hooks.put("preceded_by_space", arguments -> BuiltInHooks::followsSpace);
    hooks.put("succeeded_by_same_token", arguments -> BuiltInHooks::isRepeated);
    hooks.put(
        "is_start_of_sentence",
        arguments -> (paragraph, start, end) -> paragraph.tokens.get(start).startsSentence());
    hooks.put("is_end_of_sentence", arguments -> BuiltInHooks::endsSentence);
    hooks.put("part_of_compound", arguments -> BuiltInHooks::isInCompound);
    hooks.put("relative_x_is_y", BuiltInHooks::hasRelative);
    return Collections.unmodifiableMap(hooks);
  }

  /** The tests that can be made of the token on either side. */
  private static Map<String, Function<HookArguments, Predicate<ParagraphToken>>> neighbourTests() {
    return Map.of(
        "token", arguments -> has(ElementAttribute.LOWER, phrases(arguments, "token")),
        "pos", arguments -> has(ElementAttribute.POS, arguments.required("pos", Node::texts)),
        "tag", arguments -> has(ElementAttribute.TAG, arguments.required("tag", Node::texts)),
        "dep", arguments -> has(ElementAttribute.DEP, arguments.required("dep", Node::texts)),
        "regex", BuiltInHooks::matchesRegex,
        "num",
            arguments ->
                is(ElementAttribute.LIKE_NUM).or(has(ElementAttribute.POS, List.of("NUM"))),
        "currency", arguments -> is(ElementAttribute.IS_CURRENCY),
        "punct", arguments -> is(ElementAttribute.IS_PUNCT));
  }

  private static HookReader.Test before(Predicate<ParagraphToken> test, int distance) {
    return (paragraph, start, end) -> passes(paragraph.before(start, distance), test);
  }

  private static HookReader.Test after(Predicate<ParagraphToken> test) {
    return (paragraph, start, end) -> passes(paragraph.after(end), test);
  }

  private static boolean passes(@Nullable ParagraphToken token, Predicate<ParagraphToken> test) {
    return token != null && test.test(token);
  }

  private static Predicate<ParagraphToken> is(ElementAttribute flag) {
    return has(flag, List.of(true));
  }

  private static Predicate<ParagraphToken> has(ElementAttribute attribute, List<?> values) {
    Set<Object> wanted = new HashSet<>(values);
    return token -> wanted.contains(attribute.of(token));
  }

  private static Predicate<ParagraphToken> hasLemma(HookArguments arguments) {
    return has(ElementAttribute.LEMMA, phrases(arguments, "lemma"));
  }

  private static Predicate<ParagraphToken> matchesRegex(HookArguments arguments) {
    Node regex = arguments.required("regex", node -> node);
    boolean sensitive = arguments.optional("sensitive", Node::flag, false);
    Predicate<String> finds = Regexes.finder(ValueTests.regex(regex, !sensitive), regex.place());
    return token -> finds.test(token.plain());
  }

  private static List<String> phrases(HookArguments arguments, String name) {
    return arguments.required(name, Node::texts).stream().map(FlatText::fold).toList();
  }

  private static String phrase(HookArguments arguments) {
    return FlatText.fold(arguments.required("phrase", Node::text));
  }

  private static HookReader.Test precededBy(List<String> phrases) {
    return before(
        token -> phrases.stream().anyMatch(phrase -> token.paragraph.flat().endsAt(token, phrase)),
        1);
  }

  private static HookReader.Test succeededBy(List<String> phrases) {
    return after(
        token ->
            phrases.stream().anyMatch(phrase -> token.paragraph.flat().startsAt(token, phrase)));
  }

  private static HookReader.Test surroundedBy(HookArguments arguments) {
    List<String> phrase = List.of(phrase(arguments));
    HookReader.Test preceded = precededBy(phrase);
    HookReader.Test succeeded = succeededBy(phrase);
    return (paragraph, start, end) ->
        preceded.holds(paragraph, start, end) && succeeded.holds(paragraph, start, end);
  }

  private static HookReader.Test partOfPhrase(HookArguments arguments) {
    String phrase = phrase(arguments);
    return (paragraph, start, end) -> paragraph.flat().covers(start, end, phrase);
  }

  private static HookReader.Test sentenceHas(HookArguments arguments) {
    List<String> given = arguments.required("phrases", Node::texts);
    UnaryOperator<String> fold =
        arguments.optional("case_sensitive", Node::flag, false)
            ? FlatText::foldKeepingCase
            : FlatText::fold;
    List<String> phrases = given.stream().map(fold).toList();
    Predicate<String> test = sentence -> phrases.stream().anyMatch(fold.apply(sentence)::contains);
    return (paragraph, start, end) ->
        paragraph.tokens.get(start).sentence.passes(test, paragraph.text);
  }

  private static HookReader.Test sentenceEndsWith(HookArguments arguments) {
    String phrase = Text.trim(phrase(arguments));
    return (paragraph, start, end) ->
        paragraph.flat().endsWith(end, lastSentence(paragraph, start, end).end, phrase);
  }

  private static TokenSentence lastSentence(TokenParagraph paragraph, int start, int end) {
    return paragraph.tokens.get(Math.max(start, end - 1)).sentence;
  }

  private static boolean followsSpace(TokenParagraph paragraph, int start, int end) {
    int offset = paragraph.tokens.get(start).start();
    return offset > paragraph.span.start() && Characters.isSpace(paragraph.text.charAt(offset - 1));
  }

  private static boolean isRepeated(TokenParagraph paragraph, int start, int end) {
    return passes(
        paragraph.after(end), next -> next.lower().equals(paragraph.tokens.get(start).lower()));
  }

  private static boolean endsSentence(TokenParagraph paragraph, int start, int end) {
    TokenSentence sentence = lastSentence(paragraph, start, end);
    return paragraph.tokens.subList(end, sentence.end).stream()
            .allMatch(is(ElementAttribute.IS_PUNCT))
        && !paragraph.hasCode(
            paragraph.tokens.get(Math.max(start, end - 1)).end(), sentence.analysed.span().end());
  }

  private static boolean isInCompound(TokenParagraph paragraph, int start, int end) {
    ParagraphToken first = paragraph.tokens.get(start);
    return Stream.concat(Stream.of(first), children(first))
        .anyMatch(token -> token.dep().equals("compound"));
  }

  private static HookReader.Test hasRelative(HookArguments arguments) {
    boolean downwards =
        arguments.required(
            "children_or_ancestors",
            node -> node.oneOf(Map.of("children", true, "ancestors", false)));
    ElementAttribute attribute =
        arguments.required(
            "pos_or_dep",
            node ->
                node.oneOf(
                    Map.of(
                        "pos",
                        ElementAttribute.POS,
                        "dep",
                        ElementAttribute.DEP,
                        "tag",
                        ElementAttribute.TAG)));
    Predicate<ParagraphToken> test = has(attribute, arguments.required("value", Node::texts));
    return (paragraph, start, end) ->
        paragraph.tokens.subList(start, end).stream()
            .flatMap(token -> downwards ? children(token) : head(token))
            .anyMatch(test);
  }

  private static Stream<ParagraphToken> children(ParagraphToken head) {
    return head.paragraph.tokens.subList(head.sentence.start, head.sentence.end).stream()
        .filter(token -> token.head() == head.index);
  }

  private static Stream<ParagraphToken> head(ParagraphToken token) {
    return token.head() == DependencyArc.NO_HEAD
        ? Stream.of()
        : Stream.of(token.paragraph.tokens.get(token.head()));
  }
}
