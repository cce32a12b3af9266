package dev.reword.core.pattern;

import dev.reword.core.regex.Captures;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a rule looks for in a unit of text that it reads as a whole, such as a sentence or a
 * heading. Immutable and safe to share.
 */
public interface UnitPattern {
  /**
   * A place that the rule objects to. Offsets are in the unit's text.
   *
   * @param span empty if the unit lacks something, which has no place
   * @param proposals suggestions beside those of the rule's templates
   * @param details what the message may speak of in place of the match, such as a count
   * @param isEditable whether the text there may be changed, if it is prose
   */
  record Hit(
      Span span,
      Captures captures,
      List<String> proposals,
      List<String> details,
      boolean isEditable) {

    /** A hit that has no groups. */
    public static Hit of(Span span, String text) {
      return new Hit(span, group -> group == 0 ? span.of(text) : null, List.of(), List.of(), true);
    }

    public Hit proposing(String proposal) {
      return new Hit(span, captures, List.of(proposal), details, isEditable);
    }

    public Hit withDetails(List<String> newDetails) {
      return new Hit(span, captures, proposals, newDetails, isEditable);
    }

    public Hit editableIf(boolean condition) {
      return new Hit(span, captures, proposals, details, isEditable && condition);
    }
  }

  /** What a rule makes of the hits of its pattern. */
  interface Refinement {
    /** Null to drop the hit. */
    @Nullable Hit refine(Hit hit, String text);
  }

  /** Runs regexes within the budget of a document. */
  interface RegexSearch {
    @Nullable RegexMatch find(Regex regex, String text, int from, Regex.Acceptor acceptor);

    /** The accepted matches that are not empty, from left to right. */
    default List<RegexMatch> findAll(Regex regex, String text, Regex.Acceptor acceptor) {
      Regex.Acceptor filled = match -> match.start() < match.end() && acceptor.accepts(match);
      List<RegexMatch> matches = new ArrayList<>(0);
      RegexMatch match = find(regex, text, 0, filled);
      while (match != null) {
        matches.add(match);
        match = find(regex, text, match.end(), filled);
      }
      return matches;
    }

    default List<RegexMatch> findAll(Regex regex, String text) {
      return findAll(regex, text, Regex.Acceptor.ANY);
    }
  }

  /** Goes through the units of one document in order, and may remember them. For one thread. */
  interface Scanner {
    List<Hit> find(String text);
  }

  Scanner scanner(RegexSearch search);

  /** The pattern in short, for listings. */
  String description();

  /** A regex without a match of which a unit can be passed over; null if all must be read. */
  default @Nullable Regex required() {
    return null;
  }

  /** Whether the hits in a unit depend on earlier units. */
  default boolean remembers() {
    return false;
  }

  default boolean needsGrammar() {
    return false;
  }
}
