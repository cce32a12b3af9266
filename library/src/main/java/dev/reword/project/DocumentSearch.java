package dev.reword.project;

import dev.reword.core.engine.PatternSearch;
import dev.reword.core.pattern.PatternFault;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Searches documents by a pattern of match syntax. Immutable and safe to share. */
public final class DocumentSearch {
  /** Takes the results in the order of the documents, on one thread. */
  public interface Receiver {
    /** The matches of one part, with the offsets of the text that they are shown in. */
    void found(DisplayText display, List<PatternSearch.Occurrence> matches);

    /** A document has been searched to its end. */
    void finished(String name, long matchCount);
  }

  private final PatternSearch search;

  /**
   * Compiles a pattern, which may use the custom tags of the rules.
   *
   * @throws RewordFault if it is malformed
   */
  public DocumentSearch(String pattern, ProjectRules rules) {
    try {
      search = new PatternSearch(rules.language().compile(pattern));
    } catch (PatternFault fault) {
      throw new RewordFault("-e: " + fault.getMessage());
    }
  }

  /** Returns how many matches there are in all. */
  public long run(DocumentSet documents, Receiver receiver) {
    AtomicLong total = new AtomicLong();
    documents.forEach(
        documents.readingOptions(true),
        false,
        document -> {
          AtomicLong count = new AtomicLong();
          return document.eachPart(
              part -> search(part, count, receiver),
              () -> {
                total.addAndGet(count.get());
                receiver.finished(document.source().name(), count.get());
              });
        });
    return total.get();
  }

  private DocumentBatch.Outcome search(OpenedPart part, AtomicLong count, Receiver receiver) {
    List<PatternSearch.Occurrence> found = search.findOnAllCores(part.text(), part.reader());
    if (found.isEmpty()) {
      return DocumentBatch.Outcome.NOTHING;
    }
    DisplayText display = part.display();
    List<PatternSearch.Occurrence> shown = new ArrayList<>();
    for (PatternSearch.Occurrence match : found) {
      Span span = display.shown(match.start(), match.end());
      if (span != null) {
        shown.add(
            new PatternSearch.Occurrence(span.start(), span.end(), match.text(), match.groups()));
      }
    }
    count.addAndGet(shown.size());
    return () -> receiver.found(display, shown);
  }
}
