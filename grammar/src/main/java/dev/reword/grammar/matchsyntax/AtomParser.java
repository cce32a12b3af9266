package dev.reword.grammar.matchsyntax;

import dev.reword.core.english.WordClass;
import dev.reword.core.platform.CurrentPlatform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexSyntaxException;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.grammar.machine.PatternNode;
import dev.reword.grammar.tags.Tag;
import dev.reword.grammar.terms.WordCutter;
import dev.reword.grammar.terms.WrittenWord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the atoms of a pattern that hold no other pattern. */
final class AtomParser {
  private static final Map<String, WordClass> PARTS_OF_SPEECH =
      Map.of(
          "verb",
          WordClass.VERB,
          "noun",
          WordClass.NOUN,
          "adjective",
          WordClass.ADJECTIVE,
          "adj",
          WordClass.ADJECTIVE);

  private static final Pattern CHUNK_OR_SWITCH = Pattern.compile("<\\w+>|%\\w+\\|\\w+%");

  private final MatchSyntaxCursor text;
  private final List<CustomTag> customTags;
  private final Set<String> words = new HashSet<>();
  private boolean mentionsPossessive;

  AtomParser(MatchSyntaxCursor text, List<CustomTag> customTags) {
    this.text = text;
    this.customTags = customTags;
  }

  PatternNode<TermSentence> atom(boolean fuzzy) {
    int start = text.position;
    if (text.take("#")) {
      return tag(text.takeWord(), start);
    }
    if (text.take("@")) {
      return test(text.takeWord(), start);
    }
    if (text.take("/")) {
      return regex(start);
    }
    return text.take("{") ? root(start) : word(fuzzy);
  }

  /** What the atoms read so far speak of. */
  MatchedWordParts wordParts() {
    return new MatchedWordParts(Set.copyOf(words), mentionsPossessive);
  }

  private PatternNode<TermSentence> word(boolean fuzzy) {
    int start = text.position;
    String typed = text.takeWord();
    if (typed.equals(".") && text.position == start + 1) {
      return Atoms.ANY;
    }
    if (typed.isEmpty()) {
      throw text.fault(
          text.peek() == Characters.NONE
              ? "an operator has no word"
              : "\"" + (char) text.peek() + "\" has no word before it",
          start);
    }
    if (text.matcherAt(start, CHUNK_OR_SWITCH).lookingAt()) {
      throw text.fault("compromise's <Chunk> and %A|B% are not supported", start);
    }
    List<PatternNode<TermSentence>> parts = new ArrayList<>();
    for (WrittenWord written : WordCutter.cut(typed, new Span(0, typed.length()))) {
      words.add(written.normal());
      parts.add(Atoms.word(written.normal(), fuzzy));
    }
    if (parts.isEmpty()) {
      throw text.fault(
          "\"" + typed + "\" is only punctuation, which is no term (see @hasComma and the like)",
          start);
    }
    return new PatternNode.Sequence<>(parts);
  }

  private PatternNode<TermSentence> tag(String name, int start) {
    Tag builtIn = Tag.named(name);
    List<CustomTag> custom =
        customTags.stream().filter(tag -> givesTag(tag, name, builtIn)).toList();
    if (builtIn == null && custom.isEmpty()) {
      Stream<String> known =
          Stream.concat(
              customTags.stream().map(CustomTag::name), Stream.of(Tag.values()).map(Tag::title));
      throw text.fault("unknown tag #" + name + hint("#", name, known.toList()), start);
    }
    mentionsPossessive |= builtIn == Tag.POSSESSIVE;
    return Atoms.tag(builtIn, custom);
  }

  private static boolean givesTag(CustomTag custom, String name, @Nullable Tag builtIn) {
    Tag extended = Tag.named(custom.name());
    return custom.name().equalsIgnoreCase(name)
        || (extended != null && builtIn != null && extended.implies(builtIn));
  }

  private PatternNode<TermSentence> test(String name, int start) {
    PatternNode<TermSentence> test = TermTests.BY_NAME.get(name);
    if (test == null) {
      throw text.fault(
          "unknown method @" + name + hint("@", name, TermTests.BY_NAME.keySet()), start);
    }
    return test;
  }

  private PatternNode<TermSentence> regex(int start) {
    boolean inClass = false;
    while (text.peek() != Characters.NONE && (inClass || !text.sees("/"))) {
      inClass = text.sees("[") || (inClass && !text.sees("]"));
      text.position = Math.min(text.source.length(), text.position + (text.sees("\\") ? 2 : 1));
    }
    String body = text.source.substring(start + 1, text.position);
    text.close("/", start);
    if (Characters.isLetter(text.peek())) {
      throw text.fault("a regex takes no flags (it sees words in lower case)", text.position);
    }
    if (body.isEmpty()) {
      throw text.fault("the regex is empty", start);
    }
    mentionsPossessive |= Text.any(body, Characters::isApostrophe);
    String plain =
        CurrentPlatform.get().decompose(body).replaceAll("\\p{M}", "").replace('’', '\'');
    try {
      return Atoms.regex(Regex.compile(plain, Set.of(), CurrentPlatform.get()));
    } catch (RegexSyntaxException e) {
      throw text.fault("invalid regex (" + e.getMessage() + " of it)", start);
    }
  }

  private PatternNode<TermSentence> root(int start) {
    List<String> parts = Text.split(text.takeWhile(c -> c != '}'), '/');
    text.close("}", start);
    String root = WrittenWord.normalise(Text.trim(parts.get(0)));
    if (!Text.any(root, Characters::isLetter) || Text.any(root, Characters::isSpace)) {
      throw text.fault("expected one word in braces, or a word before a repeat", start);
    }
    if (parts.size() > 2) {
      throw text.fault("compromise's {root/pos/sense} is not supported", start);
    }
    String name = parts.size() == 1 ? null : Text.trim(parts.get(1));
    WordClass only = name == null ? null : PARTS_OF_SPEECH.get(Text.lower(name));
    if (name != null && only == null) {
      throw text.fault(
          "unknown part of speech \"" + name + "\"" + " (expected verb, noun or adjective)", start);
    }
    return Atoms.root(root, only);
  }

  private static String hint(String sign, String typed, Collection<String> known) {
    String nearest = TypoHints.nearest(typed, known);
    return nearest == null ? "" : " (did you mean " + sign + nearest + "?)";
  }
}
