package dev.reword.core.doubt;

import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.Tagger;
import dev.reword.core.match.SearchContext;
import dev.reword.core.shape.Match;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A match with a suggestion, as a {@link DoubtCheck} sees it. Offsets are in the text of its block.
 * For one thread.
 */
public final class MatchInSentence {
  private final List<Match> matches;
  private final int index;
  private final Span sentence;
  private final SearchContext search;
  private final Supplier<Tagger> tagger;

  MatchInSentence(
      List<Match> matches,
      int index,
      Span sentence,
      SearchContext search,
      Supplier<Tagger> tagger) {
    this.matches = matches;
    this.index = index;
    this.sentence = sentence;
    this.search = search;
    this.tagger = tagger;
  }

  public Match match() {
    return matches.get(index);
  }

  /** The match so many places before or after this one in its sentence; null if there is none. */
  public @Nullable Match neighbour(int distance) {
    int other = index + distance;
    return other >= 0 && other < matches.size() ? matches.get(other) : null;
  }

  public Span sentence() {
    return sentence;
  }

  /** The text of the whole block. */
  public String text() {
    return match().run().text();
  }

  /** The matched words, with one space for each gap. */
  public String matched() {
    return Text.singleSpaced(match().matched());
  }

  /** What would be written in their place. */
  public String replacement() {
    return match().chosen().text();
  }

  /** How its rule has read the match; null unless that inflects. */
  public @Nullable InflectedUse inflectedUse() {
    return match().chosen().wording().inflectedUse();
  }

  /** Whether an edit that comes with the replacement changes the character at an offset. */
  public boolean isMendedAt(int offset) {
    return match().chosen().wording().related().stream()
        .anyMatch(edit -> edit.start() <= offset && offset < edit.end());
  }

  /** The whole match as one word of its sentence. */
  public WordCursor asWord() {
    Match match = match();
    return new WordCursor(
        text(),
        new Span(sentence.start(), Math.max(sentence.end(), match.end())),
        match.start(),
        match.end());
  }

  /** The sentence's tokens around the match. This loads the tagger. */
  public TaggedSpan tagged() {
    return new TaggedSpan(
        search().sentenceAt(match().start(), tagger.get()),
        new Span(match().start(), match().end()));
  }

  /** The search, placed at the run of the match, with all that it has worked out so far. */
  public SearchContext search() {
    search.enter(match().run());
    return search;
  }
}
