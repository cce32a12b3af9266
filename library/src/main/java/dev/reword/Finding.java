package dev.reword;

import dev.reword.core.engine.SourceFinding;
import dev.reword.core.rule.Doubt;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document that a rule objects to. Immutable.
 *
 * <p>Offsets and columns count UTF-16 units, and a byte order mark counts in neither.
 */
public final class Finding {
  private final SourceFinding found;

  Finding(SourceFinding found) {
    this.found = found;
  }

  /** The id of the rule. */
  public String rule() {
    return found.rule().id();
  }

  /** The rule's message, or else a sentence that names the match and the suggestions. */
  public String message() {
    return found.message();
  }

  /** The rule's severity. */
  public Severity severity() {
    return Severity.valueOf(found.rule().severity().name());
  }

  /** The extras of the rule's format, such as replaCy's custom properties, as JSON values. */
  public Map<String, @Nullable Object> properties() {
    return Collections.unmodifiableMap(found.rule().properties());
  }

  /** The offset in the source of the first matched character, from 0. */
  public int start() {
    return found.start();
  }

  /** The offset in the source just after the last matched character. */
  public int end() {
    return found.end();
  }

  /** The line of {@link #start}, from 1. */
  public int line() {
    return found.line();
  }

  /** The column of {@link #start}, from 1. */
  public int column() {
    return found.column();
  }

  /** The matched text as a reader sees it: decoded, without markup, and on one line. */
  public String text() {
    return found.text();
  }

  /** The replacements, fitted to the match but not escaped. Empty if the rule only reports. */
  public List<String> suggestions() {
    return List.copyOf(found.suggestions());
  }

  /**
   * All edits, in order, that the first suggestion needs, such as one to an article before it.
   * Empty if there is no suggestion, or if writing it would damage the markup.
   */
  public List<Edit> edits() {
    return found.edits().stream().map(e -> new Edit(e.start(), e.end(), e.text())).toList();
  }

  /**
   * Why its edits may be wrong, as one word such as {@code name} or {@code word-class}; empty if
   * there is no reason to think so. Rewriting holds such a finding back, unless {@link
   * Rewriter#withDoubtful} or the setting {@code doubtful} says otherwise.
   */
  public Optional<String> doubt() {
    return Optional.ofNullable(found.doubt()).map(Doubt::id);
  }

  /** What a line for people says after the place. */
  String description() {
    return found.withDoubt(message()) + " [" + rule() + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding finding && found.equals(finding.found);
  }

  @Override
  public int hashCode() {
    return found.hashCode();
  }

  @Override
  public String toString() {
    return line() + ":" + column() + ": " + description();
  }
}
