package dev.reword.grammar.matchsyntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.grammar.machine.PatternNode;
import dev.reword.grammar.machine.PatternNode.Take;
import dev.reword.grammar.tags.Tag;
import dev.reword.grammar.terms.Term;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The atoms that are written {@code @name}. */
final class TermTests {
  private static final Pattern SPACED_DASH = Pattern.compile("—|--|\\s[-–]\\s");

  static final Map<String, PatternNode<TermSentence>> BY_NAME = byName();

  private TermTests() {}

  /** The number of terms of the contraction that starts at an index; 0 if none does. */
  static int contractionAt(TermSentence sentence, int index) {
    Term word = sentence.words.get(index);
    return word.isFirst() && word.split() == Term.Split.CONTRACTION ? word.parts() : 0;
  }

  private static Map<String, PatternNode<TermSentence>> byName() {
    Map<String, PatternNode<TermSentence>> tests = new TreeMap<>();
    PatternNode<TermSentence> quoted =
        when(word -> holdsAny(word.pre(), "\"'“‘„«‹") || holdsAny(word.post(), "\"'”’»›"));
    tests.put("hasQuote", quoted);
    tests.put("hasQuotation", quoted);
    tests.put("hasComma", whenFollowedBy(","));
    tests.put("hasSemicolon", whenFollowedBy(";"));
    tests.put("hasColon", whenFollowedBy(":"));
    tests.put("hasExclamation", whenFollowedBy("!"));
    tests.put("hasQuestionMark", whenFollowedBy("?"));
    tests.put("hasEllipses", when(TermTests::hasEllipsis));
    tests.put("hasPeriod", when(word -> word.post().contains(".") && !hasEllipsis(word)));
    tests.put("hasHyphen", when(word -> !word.post().isEmpty() && word.written().hasHyphen()));
    tests.put("hasDash", when(word -> SPACED_DASH.matcher(word.post()).find()));
    tests.put("hasSlash", whenWritten(text -> text.contains("/")));
    tests.put("hasContraction", new Take<>(TermTests::contractionAt, true));
    tests.put("isAcronym", Atoms.tag(Tag.ACRONYM, List.of()));
    tests.put("isKnown", Atoms.ANY);
    tests.put("isUpperCase", whenWritten(text -> Text.all(text, Characters::isCapital)));
    tests.put("isTitleCase", whenWritten(TermTests::isTitleCase));
    return Collections.unmodifiableMap(tests);
  }

  private static boolean isTitleCase(String text) {
    int second = Text.at(text, text.offsetByCodePoints(0, 1));
    return Characters.isCapital(text.codePointAt(0))
        && (Characters.isSmall(second) || Characters.isApostrophe(second));
  }

  private static boolean hasEllipsis(Term word) {
    return word.post().contains("..") || word.post().contains("…");
  }

  private static boolean holdsAny(String punctuation, String marks) {
    return Text.any(punctuation, c -> marks.indexOf(c) >= 0);
  }

  private static PatternNode<TermSentence> whenFollowedBy(String mark) {
    return when(word -> word.post().contains(mark));
  }

  private static PatternNode<TermSentence> whenWritten(Predicate<String> test) {
    return when(word -> word.isFirst() && test.test(word.written().text()));
  }

  private static PatternNode<TermSentence> when(Predicate<Term> test) {
    return new Take<>((sentence, index) -> test.test(sentence.words.get(index)) ? 1 : 0, true);
  }
}
