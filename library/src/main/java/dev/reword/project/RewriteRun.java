package dev.reword.project;

import dev.reword.core.engine.RewriteResult;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TextEdit;
import dev.reword.io.InputFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Rewrites documents with an editor, and sends each to a destination.
 *
 * @param tracksChanges whether the edits to a DOCX or ODT become revisions
 */
public record RewriteRun(PartEditor editor, Destination destination, boolean tracksChanges) {
  /**
   * How a run has ended.
   *
   * @param changed the documents that had edits and have reached the destination, in order
   * @param declined how many changes were left out because they would have damaged the markup
   * @param held how many were held back because they are doubted
   * @param failed whether a document or folder has failed; the listener has been told
   * @param heldForWording for each rule id, how many of the held ones wait for the setting {@code
   *     trust}
   */
  public record Summary(
      int documents,
      List<DocumentSource> changed,
      int declined,
      int held,
      boolean failed,
      Map<String, Integer> heldForWording) {
    private static final int MOST_NAMED = 3;

    /** Such as "3 doubtful edits held back", for a message that goes on to say how to make them. */
    public String heldInWords() {
      return held + (held == 1 ? " doubtful edit" : " doubtful edits") + " held back";
    }

    /** A sentence, after a space, on the rules that most wait for trust; empty if none does. */
    public String trustInWords() {
      String most =
          heldForWording.entrySet().stream()
              .sorted(
                  Map.Entry.<String, Integer>comparingByValue()
                      .reversed()
                      .thenComparing(Map.Entry.comparingByKey()))
              .limit(MOST_NAMED)
              .map(rule -> rule.getKey() + " (" + rule.getValue() + ")")
              .collect(Collectors.joining(", "));
      return most.isEmpty()
          ? ""
          : " Most changes of wording come from "
              + most
              + "; the setting trust takes a rule's wording, as in --set trust="
              + most.substring(0, most.indexOf(" ("))
              + ".";
    }
  }

  /** What has been done to one document, counted over its parts. */
  private static final class Counts {
    final DocumentSource source;
    boolean edited;
    int declined;
    int held;
    final Map<String, Integer> heldForWording = new HashMap<>();

    Counts(DocumentSource source) {
      this.source = source;
    }
  }

  /** The rules say which files are the project's, and which are rule files and so no documents. */
  public Summary run(DocumentRequest request, ProjectRules rules) {
    boolean asks = editor.asksUser();
    DocumentSet documents =
        new DocumentSet(
            request, rules, destination.takesSeveralDocuments() || asks, destination::isAt);
    if ((destination.writesFiles() || asks) && documents.holdsStandardInput()) {
      throw new RewordFault("--write, --out and --interactive need files, not standard input");
    }
    Destination.Receiver receiver = destination.open(documents);
    List<Counts> done = new ArrayList<>();
    documents.forEach(
        request.readingOptions(
            editor.worksByParagraph() && destination.takesStreams(),
            tracksChanges,
            editor.extraText()),
        asks,
        document -> document.schedule(() -> rewrite(document, request, receiver, done)));
    receiver.finish();
    return new Summary(
        documents.size(),
        done.stream().filter(counts -> counts.edited).map(counts -> counts.source).toList(),
        done.stream().mapToInt(counts -> counts.declined).sum(),
        done.stream().mapToInt(counts -> counts.held).sum(),
        documents.hasFailed(),
        done.stream()
            .flatMap(counts -> counts.heldForWording.entrySet().stream())
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Integer::sum)));
  }

  private DocumentBatch.Outcome rewrite(
      OpenedDocument document,
      DocumentRequest request,
      Destination.Receiver receiver,
      List<Counts> done) {
    DocumentSource source = document.source();
    Counts counts = new Counts(source);
    Set<String> warnings = new LinkedHashSet<>();
    DocumentBatch.Outcome received;
    try {
      received =
          receiver.receive(
              document,
              part -> {
                RewriteResult result =
                    editor.edit(document.opened(part), request.seed(), warnings::add);
                List<TextEdit> edits = document.file().admit(part, result.edits(), warnings::add);
                counts.edited |= edits.stream().anyMatch(edit -> edit.alters(part.text()));
                counts.declined += result.declined();
                counts.held += result.held();
                result
                    .heldForWording()
                    .forEach((id, count) -> counts.heldForWording.merge(id, count, Integer::sum));
                return edits;
              });
    } catch (IOException e) {
      throw new RewordFault(InputFiles.causeOf(e));
    }
    return () -> {
      received.report();
      done.add(counts);
      warnings.forEach(warning -> request.listener().warn(source.name() + ": " + warning));
      if (counts.declined > 0) {
        request.listener().warn(declinedIn(source, counts.declined));
      }
    };
  }

  private static String declinedIn(DocumentSource source, int count) {
    return source.name()
        + ": left out "
        + count
        + (count == 1 ? " change" : " changes")
        + " that would break a link or other markup (\"reword check\" shows where)";
  }
}
