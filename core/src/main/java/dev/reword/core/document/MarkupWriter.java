package dev.reword.core.document;

import dev.reword.core.text.TextEdit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes changes into the source of a block, so that new text is text and markup stays markup. */
public interface MarkupWriter {
  MarkupWriter PLAIN = EditPlacement::of;

  /**
   * The source edits, in order, for changes that are in order.
   *
   * @return null if the changes cannot be made without altering the markup
   */
  @Nullable List<TextEdit> write(Block block, List<BlockEdit> changes);

  /** Whether it can write the {@link WrapperElement} of a change. */
  default boolean hasElements() {
    return false;
  }
}
