package dev.reword.core.english;

import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.Arrays;
import java.util.List;

/**
 * Some tokens of a tagged sentence, and a view of those around them. Every index counts from the
 * sentence's first token; outside the sentence, words and tags are empty.
 */
public final class TaggedSpan {
  /** How many tokens away a word may still bear on another. It keeps an endless sentence cheap. */
  public static final int NEAR = 60;

  private static final TaggedToken NOTHING = new TaggedToken(0, 0, "", "");

  private final List<TaggedToken> sentence;
  private final int first;
  private final int end;

  /** Takes the tokens that a stretch of text touches. */
  public TaggedSpan(List<TaggedToken> sentence, Span span) {
    this.sentence = sentence;
    this.first = BinarySearch.firstAtLeast(sentence, TaggedToken::end, span.start() + 1);
    this.end = BinarySearch.firstAtLeast(sentence, TaggedToken::start, span.end());
  }

  public List<TaggedToken> sentence() {
    return sentence;
  }

  public int first() {
    return first;
  }

  /** The index after its last token. */
  public int end() {
    return end;
  }

  public TaggedToken token(int index) {
    return index >= 0 && index < sentence.size() ? sentence.get(index) : NOTHING;
  }

  /** In lower case, with a straight apostrophe. */
  public String word(int index) {
    return Text.lower(token(index).word()).replace('’', '\'');
  }

  public String tag(int index) {
    return token(index).tag();
  }

  /** The first index from {@code index} on that holds no adverb. */
  public int pastAdverbs(int index) {
    int next = index;
    while (tag(next).startsWith("RB")) {
      next++;
    }
    return next;
  }

  /** The last index up to {@code index} that holds no adverb. */
  public int beforeAdverbs(int index) {
    int previous = index;
    while (tag(previous).startsWith("RB")) {
      previous--;
    }
    return previous;
  }

  /** Whether the word at an index is one of these, which are in lower case. */
  public boolean isWord(int index, String... words) {
    return Arrays.asList(words).contains(word(index));
  }

  public boolean hasTag(int index, String... tags) {
    return Arrays.asList(tags).contains(tag(index));
  }

  /** The nearest verb at or before an index; -1 if none is near. */
  public int lastVerbUpTo(int index) {
    for (int at = index; at >= Math.max(0, index - NEAR); at--) {
      if (tag(at).startsWith("VB")) {
        return at;
      }
    }
    return -1;
  }
}
