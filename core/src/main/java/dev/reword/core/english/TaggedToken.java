package dev.reword.core.english;

import java.util.List;

/**
 * A word or punctuation mark with its Penn tag. Offsets are those of the text that was read.
 *
 * @param closeTags the other tags that the tagger found almost as likely
 */
public record TaggedToken(int start, int end, String word, String tag, List<String> closeTags) {
  public TaggedToken(int start, int end, String word, String tag) {
    this(start, end, word, tag, List.of());
  }
}
