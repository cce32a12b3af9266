package dev.reword.project;

import static java.util.Objects.requireNonNullElse;

import dev.reword.core.engine.Engine;
import dev.reword.core.engine.SourceFinding;
import dev.reword.documents.DocumentFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The documents that have been found for one run, in path order. For one thread. */
public final class DocumentSet {
  private final DocumentRequest request;
  private final ProjectRules rules;
  private final List<DocumentSource> sources;
  private final List<Path> roots;
  private final RunLinks links;
  private boolean failed;

  /**
   * Finds the documents.
   *
   * @param projectByDefault whether no names stand for the project's files, if there is a project
   * @param skipped files and folders to leave out when a folder is walked
   */
  DocumentSet(
      DocumentRequest request,
      ProjectRules rules,
      boolean projectByDefault,
      Predicate<Path> skipped) {
    this.request = request;
    this.rules = rules;
    ProjectFile projectFile = rules.projectFile();
    DocumentFinder finder =
        new DocumentFinder(request, projectFile, skipped.or(rules::wereReadFrom));
    if (request.names().isEmpty() && projectByDefault && projectFile != null) {
      finder.addFilesOf(projectFile);
      roots = List.of(projectFile.folder());
    } else {
      (request.names().isEmpty() ? List.of("-") : request.names()).forEach(finder::add);
      roots =
          request.names().stream().filter(name -> !name.equals("-")).map(request::resolve).toList();
    }
    sources = finder.sources();
    failed = finder.hasFailed();
    Path projectPath =
        projectFile == null ? null : projectFile.folder().resolve(ProjectFile.FILE_NAME);
    warnIfNoneIsCovered(projectFile);
    links =
        new RunLinks(
            request, rules.types(), sources, () -> LinkScope.of(roots, projectPath), skipped);
    // An unknown encoding is to show before anything is printed.
    request.charset();
  }

  /** Documents for which no rule is on must not pass for clean ones. */
  private void warnIfNoneIsCovered(@Nullable ProjectFile projectFile) {
    if (projectFile != null
        && !sources.isEmpty()
        && sources.stream().map(this::pathOrSample).noneMatch(projectFile.isCovered())) {
      String subject =
          holdsStandardInput() ? "standard input of this --type" : sources.get(0).name();
      request
          .listener()
          .warn("no section of the Vale project is for " + (size() == 1 ? subject : "these files"));
    }
  }

  private Path pathOrSample(DocumentSource source) {
    DocumentFormat format =
        DocumentFormat.valueOf(requireNonNullElse(request.type(), DocumentFormat.TEXT.name()));
    return source.path() == null
        ? request.folder().resolve(format.sampleFileName())
        : source.file();
  }

  /** The named documents; without names, the project's files, or failing that standard input. */
  public static DocumentSet namedOrProject(DocumentRequest request, ProjectRules rules) {
    return new DocumentSet(request, rules, true, path -> false);
  }

  /** The named documents; without names, standard input. */
  public static DocumentSet namedOrInput(DocumentRequest request, ProjectRules rules) {
    return new DocumentSet(request, rules, false, path -> false);
  }

  public int size() {
    return sources.size();
  }

  /** The documents that are files. */
  public List<Path> files() {
    return sources.stream()
        .filter(source -> source.path() != null)
        .map(DocumentSource::file)
        .toList();
  }

  /** Whether the user has named just one file or standard input, and no folder. */
  public boolean isOneNamedDocument() {
    return sources.size() == 1 && sources.get(0).named();
  }

  /** Whether a document or folder has failed so far. The listener has been told. */
  public boolean hasFailed() {
    return failed;
  }

  /** Checks them, and hands over the findings of each part that has any, in order. */
  public void check(Consumer<List<PlacedFinding>> receiver) {
    check(rules.compile(), true, receiver);
  }

  /**
   * The same with rules that are compiled already.
   *
   * @param mayStream whether a long plain text may come in parts, each with offsets of its own
   */
  public void check(Engine engine, boolean mayStream, Consumer<List<PlacedFinding>> receiver) {
    forEachPart(
        mayStream && rules.inForce().worksByParagraph(),
        part -> {
          List<SourceFinding> found =
              part.engine(engine).check(part.text(), part.reader(), request.seed());
          if (found.isEmpty()) {
            return DocumentBatch.Outcome.NOTHING;
          }
          DisplayText display = part.display();
          List<PlacedFinding> placed =
              found.stream().flatMap(finding -> display.placed(finding).stream()).toList();
          return () -> receiver.accept(placed);
        });
  }

  /** Does work on each part of each document on all cores, and reports the outcomes in order. */
  public void forEachPart(boolean mayStream, Function<OpenedPart, DocumentBatch.Outcome> work) {
    forEach(
        readingOptions(mayStream),
        false,
        document -> document.eachPart(work, DocumentBatch.Outcome.NOTHING));
  }

  /** How to read them for work that changes nothing. */
  OpenedDocument.Options readingOptions(boolean mayStream) {
    return request.readingOptions(mayStream, false, rules.inForce().extraText());
  }

  /** With {@code oneByOne}, the work is done on this thread, so that it can talk to the user. */
  void forEach(
      OpenedDocument.Options options,
      boolean oneByOne,
      Function<OpenedDocument, DocumentBatch.Outcome> work) {
    AtomicBoolean anyRead = new AtomicBoolean();
    DocumentBatch batch =
        new DocumentBatch(
            request.listener(),
            source -> {
              OpenedDocument document =
                  OpenedDocument.of(
                      source,
                      rules.types(),
                      options,
                      request.standardInput(),
                      links.around(source));
              anyRead.compareAndSet(false, document != null);
              return document == null ? DocumentBatch.Outcome.NOTHING : work.apply(document);
            });
    if (oneByOne) {
      batch.runOneByOne(sources);
    } else {
      batch.runOnAllCores(sources);
    }
    links.reportWarnings();
    failed |= batch.hasFailed();
    if (!anyRead.get() && !failed && !sources.isEmpty()) {
      request.listener().warn("all files that were found are binary, so nothing was read");
    }
  }

  /** The files and folders that the documents were looked for in. */
  public List<Path> roots() {
    return roots;
  }

  public DocumentRequest request() {
    return request;
  }

  boolean holdsStandardInput() {
    return sources.contains(DocumentSource.STANDARD_INPUT);
  }
}
