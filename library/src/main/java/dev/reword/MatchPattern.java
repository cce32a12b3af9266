package dev.reword;

import dev.reword.core.engine.PatternSearch;
import dev.reword.core.pattern.PatternLanguage;
import dev.reword.core.text.Text;
import dev.reword.grammar.matchsyntax.MatchSyntax;
import java.util.List;

/**
 * A compiled pattern of match syntax, which searches prose by words and grammar. Immutable and safe
 * to share between threads.
 *
 * <pre>{@code
 * MatchPattern passive = MatchPattern.compile("(was|were) #Adverb? [<verb>#Participle] by");
 * List<PatternMatch> matches = passive.find(markdown, DocumentType.MARKDOWN);
 * }</pre>
 */
public final class MatchPattern {
  private final PatternSearch searcher;

  private MatchPattern(String pattern, PatternLanguage language) {
    searcher = RewordException.translating(() -> new PatternSearch(language.compile(pattern)));
  }

  /**
   * Compiles a pattern.
   *
   * @throws RewordException if it is malformed
   */
  public static MatchPattern compile(String pattern) {
    return new MatchPattern(pattern, MatchSyntax.STANDARD);
  }

  /**
   * Compiles a pattern that may use the custom tags of rule files.
   *
   * @throws RewordException if it is malformed
   */
  public static MatchPattern compile(String pattern, Rules withTags) {
    return new MatchPattern(pattern, withTags.loaded().language());
  }

  /**
   * The matches in the prose of a document, in its order.
   *
   * @throws RewordException if a limit is passed, as by a runaway regular expression
   */
  public List<PatternMatch> find(String document, DocumentType type) {
    String source = document.substring(Text.byteOrderMarkLength(document));
    return RewordException.translating(
        () -> searcher.find(source, type.reader()).stream().map(PatternMatch::new).toList());
  }

  /** The pattern as it was written. */
  @Override
  public String toString() {
    return searcher.pattern().source();
  }
}
