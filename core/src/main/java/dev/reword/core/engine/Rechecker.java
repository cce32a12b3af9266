package dev.reword.core.engine;

import dev.reword.core.document.DocumentReader;
import java.util.List;

/**
 * Checks one version of a document after another, and searches only the paragraphs that are new.
 * For one thread.
 */
public final class Rechecker {
  private final Engine engine;
  private final HitCache cache = new HitCache();

  public Rechecker(Engine engine) {
    this.engine = engine;
  }

  /** The findings that {@link Engine#check} gives. */
  public List<Review> check(String text, DocumentReader reader, long seed) {
    cache.turn();
    return engine.review(text, reader, seed, cache::forStage);
  }
}
