package dev.reword.grammar.replacy;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.grammar.analysis.AnalysedParagraph;
import dev.reword.grammar.analysis.AnalysedSentence;
import dev.reword.grammar.tokens.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens of one paragraph. Code is no token. For one thread. */
final class TokenParagraph {
  final String text;
  final Span span;
  final List<ParagraphToken> tokens = new ArrayList<>();
  private @Nullable List<ParagraphToken> withSpaces;
  private @Nullable FlatText flat;

  TokenParagraph(String text, Span span, AnalysedParagraph paragraph) {
    this.text = text;
    this.span = span;
    for (AnalysedSentence analysed : paragraph.sentences()) {
      TokenSentence sentence = new TokenSentence(analysed, tokens.size());
      List<Span> cuts = Tokenizer.tokens(text, analysed.span());
      for (int i = 0; i < cuts.size(); i++) {
        if (text.charAt(cuts.get(i).start()) != Characters.OBJECT) {
          tokens.add(new ParagraphToken(this, sentence, cuts.get(i), tokens.size(), i));
          sentence.end = tokens.size();
        }
      }
    }
  }

  /** The tokens, and one more for each gap of two or more spaces or tabs. */
  List<ParagraphToken> withSpaces() {
    if (withSpaces == null) {
      withSpaces = new ArrayList<>();
      for (ParagraphToken token : tokens) {
        int gap = Text.skipBack(text, token.start(), span.start(), c -> c == ' ' || c == '\t');
        boolean opensLine = gap == span.start() || Characters.isLineBreak(text.charAt(gap - 1));
        if (token.start() - gap >= 2 && !opensLine) {
          withSpaces.add(token.spaceBefore(gap + 1));
        }
        withSpaces.add(token);
      }
    }
    return withSpaces;
  }

  /** The token so many places before an index; null if there is none, or code comes first. */
  @Nullable ParagraphToken before(int index, int distance) {
    int other = index - distance;
    return other >= 0 && !hasCode(tokens.get(other).end(), tokens.get(index).start())
        ? tokens.get(other)
        : null;
  }

  /** The token that follows a match with this exclusive end; null as for {@link #before}. */
  @Nullable ParagraphToken after(int end) {
    return end < tokens.size() && (end == 0 || before(end, 1) != null) ? tokens.get(end) : null;
  }

  boolean hasCode(int from, int to) {
    return Text.skip(text, from, to, c -> c != Characters.OBJECT) < to;
  }

  FlatText flat() {
    if (flat == null) {
      flat = new FlatText(text, tokens);
    }
    return flat;
  }
}
