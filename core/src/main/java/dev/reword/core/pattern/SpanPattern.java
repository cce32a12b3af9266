package dev.reword.core.pattern;

import dev.reword.core.document.Run;
import dev.reword.core.text.TextEdit;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A compiled pattern that may match at every start and with every length, and that words its own
 * suggestions. Immutable and safe to share.
 */
public interface SpanPattern {
  /**
   * A suggestion.
   *
   * @param uncased its text before it took the capitals of the match
   * @param related the edits around the match that it needs
   */
  record Proposal(String text, String uncased, List<TextEdit> related) {}

  /** A match. Offsets are in the text of the run's block. */
  record TokenSpan(int start, int end, int tokens, Supplier<List<Proposal>> proposals) {}

  /** Goes through one run. For one thread. */
  interface Scanner {
    /** The longest match at each offset that has one, from left to right. */
    List<TokenSpan> longestAtEachStart();

    /** The longest match that starts where a longer one does and ends by {@code limit}. */
    @Nullable TokenSpan shortened(TokenSpan longer, int limit);
  }

  /** A pattern in a place where the grammar does not run. */
  record Uncompiled(String source) implements SpanPattern {
    @Override
    public Scanner scan(Run run, ParagraphCache memo) {
      throw new IllegalStateException("replaCy rules do not run here");
    }
  }

  /** The pattern in short, for listings. */
  String source();

  Scanner scan(Run run, ParagraphCache memo);
}
