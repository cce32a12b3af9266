package dev.reword.core.engine;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.match.SearchContext;
import dev.reword.core.match.SeededRandom;
import dev.reword.core.pattern.TokenMatch;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Searches the prose of documents by a pattern, addresses included. Immutable and safe to share.
 */
public record PatternSearch(TokenPattern pattern) {

  /**
   * A match, placed as a {@link SourceFinding} is.
   *
   * @param groups the text of each capture that took something
   */
  public record Occurrence(int start, int end, String text, Map<String, String> groups) {}

  /** The matches in a source that has no byte order mark, in its order. */
  public List<Occurrence> find(String source, DocumentReader reader) {
    return find(source, paragraphsOf(reader.read(source)).stream());
  }

  /** The same, with the paragraphs shared out among the cores. */
  public List<Occurrence> findOnAllCores(String source, DocumentReader reader) {
    return find(source, paragraphsOf(reader.read(source)).parallelStream());
  }

  private List<Occurrence> find(String source, Stream<Paragraph> paragraphs) {
    return paragraphs
        .flatMap(paragraph -> findIn(paragraph, source.length()).stream())
        .sorted(Comparator.comparingInt(Occurrence::start))
        .toList();
  }

  private record Paragraph(Block block, Span span) {}

  private static List<Paragraph> paragraphsOf(Document document) {
    List<Paragraph> paragraphs = new ArrayList<>();
    for (Block block : document.blocks()) {
      Scope.PROSE_AND_ADDRESSES.forEachParagraph(
          block, span -> paragraphs.add(new Paragraph(block, span)));
    }
    return paragraphs;
  }

  private List<Occurrence> findIn(Paragraph paragraph, int documentLength) {
    SearchContext search =
        new SearchContext(IgnoreComments.NONE, documentLength, new SeededRandom(0));
    List<Occurrence> results = new ArrayList<>();
    Scope.PROSE_AND_ADDRESSES.forEachRun(
        paragraph.block, paragraph.span, run -> findIn(run, search, results));
    return results;
  }

  private void findIn(Run run, SearchContext search, List<Occurrence> results) {
    search.enter(run);
    TokenPattern.Scanner scanner = search.scanner(pattern);
    TokenMatch match = scanner.find(run.start());
    while (match != null) {
      Map<String, String> groups = new LinkedHashMap<>();
      for (int i = 0; i < pattern.captureNames().size(); i++) {
        Span group = match.span(i + 1);
        if (group != null) {
          groups.put(pattern.captureNames().get(i), group.of(run.text()));
        }
      }
      Span whole = requireNonNull(match.span(0));
      OffsetMap map = run.block().map();
      results.add(
          new Occurrence(
              map.sourceStart(whole.start()),
              map.sourceEnd(whole.end()),
              whole.of(run.text()),
              groups));
      match = scanner.find(whole.end());
    }
  }
}
