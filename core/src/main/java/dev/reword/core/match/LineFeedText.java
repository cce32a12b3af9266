package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;

/**
 * A run with each CRLF read as LF, so that a regular expression finds the same in a file from
 * Windows as in any other.
 *
 * @param map from offsets in {@code text} to offsets in the run's block
 */
public record LineFeedText(String text, OffsetMap map) {
  public static LineFeedText of(Run run) {
    return of(run.text(), new Span(run.start(), run.end()));
  }

  public static LineFeedText of(String blockText, Span run) {
    String raw = run.of(blockText);
    OffsetMap map = new OffsetMap();
    int copied = 0;
    for (int at = raw.indexOf("\r\n"); at >= 0; at = raw.indexOf("\r\n", copied)) {
      map.add(at - copied, run.start() + copied, run.start() + at);
      copied = at + 2;
      map.add(1, run.start() + at, run.start() + copied);
    }
    map.add(raw.length() - copied, run.start() + copied, run.end());
    return new LineFeedText(copied == 0 ? raw : raw.replace("\r\n", "\n"), map);
  }
}
