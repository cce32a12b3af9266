package dev.reword.benchmarks.sites;

import java.util.List;
import java.util.Map;

/**
 * What is compared of a page.
 *
 * @param tokens its tags and texts, in order
 * @param passages the prose of each block, in which the words are counted
 * @param links the addresses that its authors link to
 * @param targets where each id is
 */
record RenderedPage(
    List<Token> tokens, List<Passage> passages, List<String> links, Map<String, Target> targets) {

  /** A tag or a text. Prose may gain the ending, and nothing else may change. */
  record Token(String text, boolean isProse) {
    String comparable() {
      return isProse ? MadeUpEnding.removeFrom(text) : text;
    }
  }

  /** The prose of one block. */
  record Passage(String text, Target place) {}

  /** A place in a page, in terms that outlast an edit: a heading, or the text before one. */
  record Target(int headingsBefore, boolean isHeading) {}
}
