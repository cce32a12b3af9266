package dev.reword.core.rule;

import dev.reword.core.document.MarkupElement;
import dev.reword.core.regex.Regex;
import dev.reword.core.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Prose that some rules are to take for code.
 *
 * @param elements the names of {@link MarkupElement}s
 * @param classes the classes of such elements
 */
public record Exclusions(List<SourcePattern> patterns, Set<String> elements, Set<String> classes) {
  public static final Exclusions NONE = new Exclusions(List.of(), Set.of(), Set.of());

  /** Excludes its matches in the sources of some files. */
  public record SourcePattern(Regex regex, Predicate<String> files, FilePosition place) {}

  public boolean excludes(MarkupElement element) {
    return elements.contains(element.name())
        || (!classes.isEmpty() && !Collections.disjoint(classes, Text.wordSet(element.classes())));
  }
}
