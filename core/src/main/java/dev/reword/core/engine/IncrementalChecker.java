package dev.reword.core.engine;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.document.DocumentReader;
import java.util.List;

/**
 * Checks one version of a document after another, and searches only the paragraphs that are new.
 * For one thread.
 */
public final class IncrementalChecker {
  private final Engine engine;
  private final MatchCache cache = new MatchCache();

  public IncrementalChecker(Engine engine) {
    this.engine = engine;
  }

  /** The findings that {@link Engine#check} gives, with the edits for every suggestion. */
  public List<SourceFinding> check(String text, DocumentReader reader, long seed) {
    return check(text, reader, seed, LinkContext.NONE, "");
  }

  /**
   * The same for a document among others. Links are never remembered.
   *
   * @param file as {@link Engine#forFile} takes it
   */
  public List<SourceFinding> check(
      String text, DocumentReader reader, long seed, LinkContext links, String file) {
    cache.startCheck();
    return engine
        .within(links)
        .forFile(file)
        .check(text, reader, seed, Integer.MAX_VALUE, cache::forPass);
  }
}
