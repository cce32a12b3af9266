package dev.reword.documents.markdown.syntax;

import dev.reword.core.document.IgnoreComments;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What the constructs have found in a source, apart from the tree. For one thread. */
public final class FoundSyntax {
  private final List<Span> protectedSpans = new ArrayList<>();
  private final NavigableMap<Integer, Integer> skipped = new TreeMap<>();
  private final List<IgnoreComments.Comment> comments = new ArrayList<>();
  private final List<Span> markup = new ArrayList<>();
  private final List<Span> wikiLinks = new ArrayList<>();
  private final List<Span> undefinedLabels = new ArrayList<>();
  private final List<Span> unparsedDefinitions = new ArrayList<>();

  /** Source that is no prose, though the tree may have it as text. They may overlap. */
  public List<Span> protectedSpans() {
    return protectedSpans;
  }

  public List<IgnoreComments.Comment> comments() {
    return comments;
  }

  /** All markup that has been recognised. It may hold addresses. */
  public List<Span> markup() {
    return markup;
  }

  /** What stands between the double brackets of each wiki link. */
  public List<Span> wikiLinks() {
    return wikiLinks;
  }

  /** The labels of link definitions in text that has not been parsed as Markdown. */
  public List<Span> unparsedDefinitions() {
    return unparsedDefinitions;
  }

  /** What stands in brackets that the parser has not made a link. To a site, it may be one. */
  public List<Span> undefinedLabels() {
    return undefinedLabels;
  }

  void protect(int start, int end) {
    protectedSpans.add(new Span(start, end));
  }

  /** Notes markup of which the parser has taken the part up to {@code takenEnd}. */
  void add(SiteMarkup found, int takenEnd) {
    markup.add(new Span(found.start(), found.protectedEnd()));
    if (takenEnd < found.protectedEnd()) {
      protect(takenEnd, found.protectedEnd());
    }
    if (takenEnd < found.end()) {
      skipped.put(takenEnd, found.end());
    }
    if (!found.comment().isEmpty()) {
      comments.add(new IgnoreComments.Comment(found.comment(), found.start(), found.end()));
    }
  }

  boolean hasSkipped() {
    return !skipped.isEmpty();
  }

  /** The end of the markup from an earlier block that holds {@code offset}; else -1. */
  int endOfSkipped(int offset) {
    Map.Entry<Integer, Integer> last = skipped.floorEntry(offset);
    return last != null && last.getValue() > offset ? last.getValue() : -1;
  }
}
