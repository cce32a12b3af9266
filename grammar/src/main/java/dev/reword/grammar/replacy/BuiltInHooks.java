package dev.reword.grammar.replacy;

import dev.reword.core.english.Arc;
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
  static final Map<String, Function<HookArguments, Hooks.Test>> BY_NAME = all();

  private BuiltInHooks() {}

  private static Map<String, Function<HookArguments, Hooks.Test>> all() {
    Map<String, Function<HookArguments, Hooks.Test>> hooks = new TreeMap<>();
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
        arguments -> after(is(Attribute.IS_PUNCT).or(is(Attribute.IS_DIGIT)).negate()));
    hooks.put("preceded_by_space", arguments -> BuiltInHooks::followsSpace);
    hooks.put("succeeded_by_same_token", arguments -> BuiltInHooks::isRepeated);
    hooks.put(
        "is_start_of_sentence",
        arguments -> (passage, start, end) -> passage.tokens.get(start).startsSentence());
    hooks.put("is_end_of_sentence", arguments -> BuiltInHooks::endsSentence);
    hooks.put("part_of_compound", arguments -> BuiltInHooks::isInCompound);
    hooks.put("relative_x_is_y", BuiltInHooks::hasRelative);
    return Collections.unmodifiableMap(hooks);
  }

  /** The tests that can be made of the token on either side. */
  private static Map<String, Function<HookArguments, Predicate<PassageToken>>> neighbourTests() {
    return Map.of(
        "token", arguments -> has(Attribute.LOWER, phrases(arguments, "token")),
        "pos", arguments -> has(Attribute.POS, arguments.required("pos", Node::texts)),
        "tag", arguments -> has(Attribute.TAG, arguments.required("tag", Node::texts)),
        "dep", arguments -> has(Attribute.DEP, arguments.required("dep", Node::texts)),
        "regex", BuiltInHooks::matchesRegex,
        "num", arguments -> is(Attribute.LIKE_NUM).or(has(Attribute.POS, List.of("NUM"))),
        "currency", arguments -> is(Attribute.IS_CURRENCY),
        "punct", arguments -> is(Attribute.IS_PUNCT));
  }

  private static Hooks.Test before(Predicate<PassageToken> test, int distance) {
    return (passage, start, end) -> passes(passage.before(start, distance), test);
  }

  private static Hooks.Test after(Predicate<PassageToken> test) {
    return (passage, start, end) -> passes(passage.after(end), test);
  }

  private static boolean passes(@Nullable PassageToken token, Predicate<PassageToken> test) {
    return token != null && test.test(token);
  }

  private static Predicate<PassageToken> is(Attribute flag) {
    return has(flag, List.of(true));
  }

  private static Predicate<PassageToken> has(Attribute attribute, List<?> values) {
    Set<Object> wanted = new HashSet<>(values);
    return token -> wanted.contains(attribute.of(token));
  }

  private static Predicate<PassageToken> hasLemma(HookArguments arguments) {
    return has(Attribute.LEMMA, phrases(arguments, "lemma"));
  }

  private static Predicate<PassageToken> matchesRegex(HookArguments arguments) {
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

  private static Hooks.Test precededBy(List<String> phrases) {
    return before(
        token -> phrases.stream().anyMatch(phrase -> token.passage.flat().endsAt(token, phrase)),
        1);
  }

  private static Hooks.Test succeededBy(List<String> phrases) {
    return after(
        token -> phrases.stream().anyMatch(phrase -> token.passage.flat().startsAt(token, phrase)));
  }

  private static Hooks.Test surroundedBy(HookArguments arguments) {
    List<String> phrase = List.of(phrase(arguments));
    Hooks.Test preceded = precededBy(phrase);
    Hooks.Test succeeded = succeededBy(phrase);
    return (passage, start, end) ->
        preceded.holds(passage, start, end) && succeeded.holds(passage, start, end);
  }

  private static Hooks.Test partOfPhrase(HookArguments arguments) {
    String phrase = phrase(arguments);
    return (passage, start, end) -> passage.flat().covers(start, end, phrase);
  }

  private static Hooks.Test sentenceHas(HookArguments arguments) {
    List<String> given = arguments.required("phrases", Node::texts);
    UnaryOperator<String> fold =
        arguments.optional("case_sensitive", Node::flag, false)
            ? FlatText::foldKeepingCase
            : FlatText::fold;
    List<String> phrases = given.stream().map(fold).toList();
    return (passage, start, end) -> {
      String sentence =
          fold.apply(passage.tokens.get(start).sentence.analysed.span().of(passage.text));
      return phrases.stream().anyMatch(sentence::contains);
    };
  }

  private static Hooks.Test sentenceEndsWith(HookArguments arguments) {
    String phrase = Text.trim(phrase(arguments));
    return (passage, start, end) ->
        passage.flat().between(end, lastSentence(passage, start, end).end).endsWith(phrase);
  }

  private static TokenSentence lastSentence(Passage passage, int start, int end) {
    return passage.tokens.get(Math.max(start, end - 1)).sentence;
  }

  private static boolean followsSpace(Passage passage, int start, int end) {
    int offset = passage.tokens.get(start).start();
    return offset > passage.span.start() && Characters.isSpace(passage.text.charAt(offset - 1));
  }

  private static boolean isRepeated(Passage passage, int start, int end) {
    return passes(
        passage.after(end), next -> next.lower().equals(passage.tokens.get(start).lower()));
  }

  private static boolean endsSentence(Passage passage, int start, int end) {
    TokenSentence sentence = lastSentence(passage, start, end);
    return passage.tokens.subList(end, sentence.end).stream().allMatch(is(Attribute.IS_PUNCT))
        && !passage.hasCode(
            passage.tokens.get(Math.max(start, end - 1)).end(), sentence.analysed.span().end());
  }

  private static boolean isInCompound(Passage passage, int start, int end) {
    PassageToken first = passage.tokens.get(start);
    return Stream.concat(Stream.of(first), children(first))
        .anyMatch(token -> token.dep().equals("compound"));
  }

  private static Hooks.Test hasRelative(HookArguments arguments) {
    boolean downwards =
        arguments.required(
            "children_or_ancestors",
            node -> node.oneOf(Map.of("children", true, "ancestors", false)));
    Attribute attribute =
        arguments.required(
            "pos_or_dep",
            node ->
                node.oneOf(
                    Map.of("pos", Attribute.POS, "dep", Attribute.DEP, "tag", Attribute.TAG)));
    Predicate<PassageToken> test = has(attribute, arguments.required("value", Node::texts));
    return (passage, start, end) ->
        passage.tokens.subList(start, end).stream()
            .flatMap(token -> downwards ? children(token) : head(token))
            .anyMatch(test);
  }

  private static Stream<PassageToken> children(PassageToken head) {
    return head.passage.tokens.subList(head.sentence.start, head.sentence.end).stream()
        .filter(token -> token.head() == head.index);
  }

  private static Stream<PassageToken> head(PassageToken token) {
    return token.head() == Arc.NO_HEAD
        ? Stream.of()
        : Stream.of(token.passage.tokens.get(token.head()));
  }
}
