package dev.reword.core.unit;

import dev.reword.core.match.EdgeCheck;
import dev.reword.core.pattern.UnitPattern;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexMatch;
import dev.reword.core.rule.Edges;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Each match of a regex. One that lies between word boundaries is a hit even where it is part of
 * something longer, such as a file name, but is then not editable.
 *
 * @param edges {@link Edges#WORD}, or {@link Edges#CHARACTER} to match anywhere
 * @param edgeGroup the group whose edges are tested; 0 for the whole match
 */
public record RegexMatches(Regex regex, Edges edges, int edgeGroup) implements UnitPattern {
  @Override
  public Scanner scanner(RegexSearch search) {
    return text -> {
      List<Hit> hits = new ArrayList<>(0);
      for (RegexMatch match : search.findAll(regex, text, found -> hasEdges(text, found))) {
        hits.add(new Hit(match.span(0), match, List.of(), List.of(), isEditable(text, match)));
      }
      return hits;
    };
  }

  @Override
  public String description() {
    return "/" + regex.source() + "/";
  }

  @Override
  public Regex required() {
    return regex;
  }

  private boolean hasEdges(String text, RegexMatch match) {
    Span span = match.span(edgeGroup);
    return (isBoundary(text, span.start()) && isBoundary(text, span.end()))
        || EdgeCheck.passes(edges, text, span);
  }

  /** A pattern without edges that happens to match whole words is held to those of words. */
  private boolean isEditable(String text, RegexMatch match) {
    Span span = match.span(edgeGroup);
    boolean matchesWords = isBoundary(text, span.start()) && isBoundary(text, span.end());
    return EdgeCheck.passes(matchesWords ? Edges.WORD : edges, text, span);
  }

  private static boolean isBoundary(String text, int offset) {
    return Characters.isWord(Text.before(text, offset)) != Characters.isWord(Text.at(text, offset));
  }
}
