package dev.reword.core.pattern;

import dev.reword.core.document.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled pattern over words. Immutable and safe to share. */
public interface TokenPattern {
  /** Goes through one run. For one thread. */
  interface Scanner {
    /** The first match that starts at or after {@code from}. Offsets must not fall. */
    @Nullable TokenMatch find(int from);
  }

  /** A pattern in a place where the grammar does not run. */
  record Uncompiled(String source) implements TokenPattern {
    @Override
    public List<String> captureNames() {
      return List.of();
    }

    @Override
    public Scanner scan(Run run, ParagraphCache memo) {
      throw new IllegalStateException("match syntax does not run here");
    }
  }

  String source();

  /** The names of the captures. The first is group 1 of a match. */
  List<String> captureNames();

  Scanner scan(Run run, ParagraphCache memo);
}
