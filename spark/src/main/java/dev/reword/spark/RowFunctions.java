package dev.reword.spark;

import dev.reword.DocumentType;
import dev.reword.RewordException;
import dev.reword.Rewriter;
import java.io.Serializable;
import java.util.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * What an executor does with one row. It travels with each task, and the rules do not.
 *
 * @param doubtful whether doubtful edits are made; null to leave that to the rules' settings
 */
record RowFunctions(Broadcast<BroadcastRules> broadcast, long seed, @Nullable Boolean doubtful)
    implements Serializable {
  @Nullable Row apply(@Nullable String text, @Nullable String type) {
    if (text == null || type == null) {
      return null;
    }
    return outcome(type, markup -> rewriter().apply(text, markup));
  }

  @Nullable Row check(@Nullable String text, @Nullable String type) {
    if (text == null || type == null) {
      return null;
    }
    return outcome(
        type, markup -> rewriter().check(text, markup).stream().map(ResultRows::of).toList());
  }

  @Nullable Row find(@Nullable String text, @Nullable String pattern, @Nullable String type) {
    if (text == null || pattern == null || type == null) {
      return null;
    }
    BroadcastRules shared = broadcast.value();
    return outcome(
        type,
        markup -> shared.pattern(pattern).find(text, markup).stream().map(ResultRows::of).toList());
  }

  private Rewriter rewriter() {
    Rewriter seeded = broadcast.value().rewriter().withSeed(seed);
    return doubtful == null ? seeded : seeded.withDoubtful(doubtful);
  }

  private static Row outcome(String type, Function<DocumentType, Object> work) {
    for (DocumentType known : DocumentType.values()) {
      if (known.name().equalsIgnoreCase(type)) {
        try {
          return RowFactory.create(work.apply(known), null);
        } catch (RewordException fault) {
          return RowFactory.create(null, fault.getMessage());
        }
      }
    }
    return RowFactory.create(
        null, "unknown type \"" + type + "\": use text, markdown, mdx, rst, asciidoc or html");
  }
}
