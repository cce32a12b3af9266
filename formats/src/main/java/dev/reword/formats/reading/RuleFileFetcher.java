package dev.reword.formats.reading;

import dev.reword.core.rule.RewordFault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gets the files that rule files refer to. */
public interface RuleFileFetcher {
  /** For rules that came as text, which may read nothing. */
  RuleFileFetcher NOTHING =
      (reference, from) -> {
        throw new RewordFault("rules that are given as text cannot read other files");
      };

  /**
   * The file that {@code reference} names, relative to the file that holds the reference.
   *
   * @throws RewordFault with the cause, if it cannot be had
   */
  RuleFile fetch(String reference, RuleFile from);

  /** Whether a file of this name lies beside another. It is not asked of a server. */
  default boolean hasNeighbour(String name, RuleFile of) {
    return false;
  }

  /**
   * A local folder.
   *
   * @param identity its real path
   * @param names those of its entries, in order
   */
  record Folder(String identity, List<String> names) {}

  /**
   * The folder that a path names, relative to a file; null if there is none. No server is asked.
   */
  default @Nullable Folder folder(String path, RuleFile from) {
    return null;
  }

  /** Is told that a file has been read without a fault. */
  default void markGood(RuleFile file) {}

  /** An earlier, approved version of a file that has turned out faulty; null if there is none. */
  default @Nullable RuleFile lastGood(RuleFile faulty) {
    return null;
  }
}
