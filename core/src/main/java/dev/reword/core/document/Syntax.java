package dev.reword.core.document;

import dev.reword.core.text.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes changes into the source of a block, so that new text is text and markup stays markup. */
public interface Syntax {
  Syntax PLAIN = Placement::of;

  /**
   * The source edits, in order, for changes that are in order.
   *
   * @return null if the changes cannot be made without altering the markup
   */
  @Nullable List<Edit> write(Block block, List<Change> changes);

  /** Whether it can write the {@link Wrapper} of a change. */
  default boolean hasElements() {
    return false;
  }
}
