package dev.reword.core.pattern;

import dev.reword.core.document.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that is compiled when it is first run, since most of a pack's never are. Safe to share.
 */
public final class LazyTokenPattern implements TokenPattern {
  private final String source;
  private final PatternLanguage language;
  private @Nullable TokenPattern compiled;

  public LazyTokenPattern(String source, PatternLanguage language) {
    this.source = source;
    this.language = language;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public List<String> captureNames() {
    return compiled().captureNames();
  }

  @Override
  public Scanner scan(Run run, ParagraphCache cache) {
    return compiled().scan(run, cache);
  }

  private synchronized TokenPattern compiled() {
    if (compiled == null) {
      compiled = language.compile(source);
    }
    return compiled;
  }
}
