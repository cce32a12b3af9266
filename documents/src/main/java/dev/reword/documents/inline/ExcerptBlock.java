package dev.reword.documents.inline;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An excerpt that has been read as a block of its own, with its place in the same source. */
public record ExcerptBlock(ParagraphExcerpt excerpt, Block alone) {
  /** Null unless the excerpt has the same text alone as in the whole block. */
  public static @Nullable ExcerptBlock of(Block whole, ParagraphExcerpt excerpt, Block alone) {
    return alone.text().equals(excerpt.text().of(whole.text()))
        ? new ExcerptBlock(excerpt, alone)
        : null;
  }

  /** Writes changes whose offsets are those of the whole block. */
  public @Nullable List<TextEdit> write(List<BlockEdit> changes) {
    return alone.write(excerpt.shifted(changes));
  }
}
