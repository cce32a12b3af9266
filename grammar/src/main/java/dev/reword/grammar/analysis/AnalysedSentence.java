package dev.reword.grammar.analysis;

import dev.reword.core.english.DependencyArc;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.text.Span;
import dev.reword.grammar.EnglishTagger;
import dev.reword.grammar.tags.SentenceTagger;
import dev.reword.grammar.tags.TaggedTerm;
import dev.reword.grammar.terms.Term;
import dev.reword.grammar.terms.WordCutter;
import dev.reword.grammar.terms.WordSplitter;
import dev.reword.grammar.tokens.Tokenizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sentence as tokens and as terms. Each step is taken when first asked for. For one thread. */
public final class AnalysedSentence {
  private final String text;
  private final Span span;
  private @Nullable List<Term> words;
  private @Nullable List<TaggedToken> tokens;
  private @Nullable List<TaggedTerm> terms;
  private @Nullable List<DependencyArc> arcs;

  AnalysedSentence(String text, Span span) {
    this.text = text;
    this.span = span;
  }

  public Span span() {
    return span;
  }

  /** The terms, untagged. */
  public List<Term> words() {
    if (words == null) {
      words = WordSplitter.split(WordCutter.cut(text, span));
    }
    return words;
  }

  /** The tokens that {@link Tokenizer} cuts, with their Penn tags. */
  public List<TaggedToken> tokens() {
    if (tokens == null) {
      tokens = EnglishTagger.tagAsWritten(text, span);
    }
    return tokens;
  }

  /** The terms with the tags of match syntax. */
  public List<TaggedTerm> terms() {
    if (terms == null) {
      terms = SentenceTagger.tag(words(), tokens());
    }
    return terms;
  }

  /** One arc for each token. */
  public List<DependencyArc> arcs() {
    if (arcs == null) {
      arcs = EnglishTagger.INSTANCE.parse(tokens());
    }
    return arcs;
  }
}
