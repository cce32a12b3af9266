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

  String source();

  /** The names of the captures. The first is group 1 of a match. */
  List<String> captureNames();

  Scanner scan(Run run, ParagraphMemo memo);
}
