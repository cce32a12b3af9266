package dev.reword.grammar.matchsyntax;

import dev.reword.core.english.Form;
import dev.reword.core.english.WordClass;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexLimitException;
import dev.reword.core.regex.StepBudget;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TypoHints;
import dev.reword.grammar.machine.PatternNode;
import dev.reword.grammar.machine.PatternNode.Take;
import dev.reword.grammar.tags.Tag;
import dev.reword.grammar.terms.EnglishTables;
import dev.reword.grammar.terms.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The atoms that look at words and tags. */
final class Atoms {
  static final PatternNode<TermSentence> ANY = new Take<>((sentence, index) -> 1, true);

  private static final double LEAST_SIMILARITY = 0.85;

  private Atoms() {}

  /** A whole split word that is written so, or else one term that answers to the word. */
  static PatternNode<TermSentence> word(String normal, boolean fuzzy) {
    return new Take<>(
        (sentence, index) -> {
          Term word = sentence.words.get(index);
          String written = word.written().normal();
          if (word.isFirst() && written.equals(normal)) {
            return word.parts();
          }
          if (word.answersTo(normal::equals)) {
            return 1;
          }
          return fuzzy && word.isFirst() && isSimilar(written, normal) ? word.parts() : 0;
        },
        true);
  }

  /** Any form of a root; with a part of speech, only its forms, on a term with that tag. */
  static PatternNode<TermSentence> root(String root, @Nullable WordClass only) {
    Set<String> forms = new HashSet<>(Set.of(root));
    for (Form form : only == null ? List.of(Form.values()) : only.forms()) {
      forms.addAll(EnglishTables.inflector().spellings(root, form));
    }
    PatternNode<TermSentence> spelt =
        new Take<>(
            (sentence, index) -> sentence.words.get(index).answersTo(forms::contains) ? 1 : 0,
            true);
    return only == null
        ? spelt
        : new PatternNode.All<>(List.of(spelt, tag(Tag.valueOf(only.name()), List.of())));
  }

  /** A term with a built-in tag, if one is given, or with any of the custom ones. */
  static PatternNode<TermSentence> tag(@Nullable Tag builtIn, List<CustomTag> custom) {
    return new Take<>(
        (sentence, index) -> {
          if (builtIn == Tag.CONTRACTION && TermTests.contractionAt(sentence, index) > 0) {
            return TermTests.contractionAt(sentence, index);
          }
          for (CustomTag tag : custom) {
            if (sentence.has(tag, index)) {
              return 1;
            }
          }
          return builtIn != null
                  && builtIn != Tag.CONTRACTION
                  && sentence.tagged(index).has(builtIn)
              ? 1
              : 0;
        },
        false);
  }

  /** A written word in whose normal form the regex finds a match. */
  static PatternNode<TermSentence> regex(Regex regex) {
    return new Take<>(
        (sentence, index) -> {
          Term word = sentence.words.get(index);
          try {
            return word.isFirst()
                    && regex.find(word.written().normal(), 0, Regex.Acceptor.ANY, new StepBudget())
                        != null
                ? word.parts()
                : 0;
          } catch (RegexLimitException e) {
            throw new RewordFault(
                "the regex /" + regex.source() + "/ was stopped: " + e.getMessage());
          }
        },
        true);
  }

  private static boolean isSimilar(String a, String b) {
    int longer = Math.max(a.length(), b.length());
    // Whole hundredths, so that 3 edits in 20 letters do not fail by a rounding error.
    int mostEdits = (int) (longer * Math.round(100 * (1 - LEAST_SIMILARITY)) / 100);
    return Math.abs(a.length() - b.length()) <= mostEdits && TypoHints.distance(a, b) <= mostEdits;
  }
}
