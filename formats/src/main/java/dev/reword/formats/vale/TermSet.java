package dev.reword.formats.vale;

import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.platform.Platform;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.regex.RegexPrefilter;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.Regexes;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Patterns that stand for whole words: the exceptions of a rule, or a vocabulary, which may have
 * thousands. Immutable and safe to share.
 */
final class TermSet {
  static final TermSet EMPTY = new TermSet(List.of(), null);

  private record Term(String source, Regex regex, FilePosition place) {}

  private final List<Term> terms;
  private final RegexPrefilter prefilter;
  private final @Nullable TermSet more;

  private TermSet(List<Term> terms, @Nullable TermSet more) {
    this.terms = terms;
    this.prefilter = new RegexPrefilter(terms.stream().map(Term::regex).toList());
    this.more = more;
  }

  /** These patterns, which heed case, and the terms of another set. */
  static TermSet of(List<? extends Node> patterns, TermSet more, Platform platform) {
    ValePatterns compiler = new ValePatterns(platform, false, true);
    List<Term> terms = new ArrayList<>();
    for (Node pattern : patterns) {
      terms.add(
          new Term(
              pattern.text(), compiler.compile(pattern.text(), pattern.place()), pattern.place()));
    }
    return terms.isEmpty() ? more : new TermSet(terms, more.terms.isEmpty() ? null : more);
  }

  boolean occursIn(String text) {
    return !spansIn(text).isEmpty();
  }

  /** Whether a term is any part of a word, as "I" is of "Issues". */
  boolean occursWithin(String word) {
    return !spansIn(word, Regex.Acceptor.ANY).isEmpty();
  }

  /** Where terms stand as whole words in a short text, in no order. */
  List<Span> spansIn(String text) {
    return spansIn(text, match -> isWhole(text, match));
  }

  private List<Span> spansIn(String text, Regex.Acceptor accepted) {
    List<Span> spans = more == null ? new ArrayList<>(0) : more.spansIn(text, accepted);
    BitSet candidates = prefilter.candidates(text);
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      FilePosition place = terms.get(i).place;
      UnitPattern.RegexSearch search =
          (regex, in, from, acceptor) -> Regexes.find(regex, in, from, acceptor, place);
      for (RegexMatch match : search.findAll(terms.get(i).regex, text, accepted)) {
        spans.add(match.span(0));
      }
    }
    return spans;
  }

  /** The term that is this word in another case; null if there is none. */
  @Nullable String spellingOf(String word) {
    BitSet candidates = prefilter.candidates(word);
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      if (terms.get(i).source.equalsIgnoreCase(word)) {
        return terms.get(i).source;
      }
    }
    return more == null ? null : more.spellingOf(word);
  }

  private static boolean isWhole(String text, RegexMatch match) {
    return !Characters.isWord(Text.before(text, match.start()))
        && !Characters.isWord(Text.at(text, match.end()));
  }
}
