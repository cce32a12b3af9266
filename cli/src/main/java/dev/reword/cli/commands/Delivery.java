package dev.reword.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.TerminalStyle;
import dev.reword.cli.files.BaseFolder;
import dev.reword.cli.files.DocumentBatch;
import dev.reword.cli.files.DocumentFinder;
import dev.reword.cli.files.DocumentSource;
import dev.reword.cli.files.OpenedDocument;
import dev.reword.cli.files.OpenedPart;
import dev.reword.cli.files.OutputFolder;
import dev.reword.cli.files.ProjectFile;
import dev.reword.cli.report.UnifiedDiff;
import dev.reword.core.engine.RewriteResult;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.encoding.Encoding;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.parts.ProseView;
import dev.reword.wiring.AtomicFiles;
import dev.reword.wiring.InputFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites documents, and sends each where the options say. */
final class Delivery {
  /** Where a rewritten document goes. */
  private interface Destination {
    DocumentBatch.Outcome receive(
        OpenedDocument document, Function<DocumentPart, List<TextEdit>> editor) throws IOException;
  }

  private final Console console;
  private final DestinationOptions options;
  private final DocumentOptions documents;
  private final boolean interactive;
  private final AtomicInteger changedFiles = new AtomicInteger();

  Delivery(
      Console console, DestinationOptions options, DocumentOptions documents, boolean interactive) {
    this.console = console;
    this.options = options;
    this.documents = documents;
    this.interactive = interactive;
    if (Stream.of(options.write, options.diff, options.out != null).filter(given -> given).count()
        > 1) {
      throw new RewordFault("give only one of --write, --diff and --out");
    }
  }

  /**
   * Returns the exit status. With {@code mayStream}, the editor can take a text paragraph by
   * paragraph.
   */
  int run(RuleOptions.Chosen rules, boolean mayStream, Function<OpenedPart, RewriteResult> editor) {
    boolean toFiles = options.write || options.out != null;
    ProjectFile fallback = toFiles || options.diff || interactive ? rules.projectFile() : null;
    DocumentFinder finder = documents.find(console, rules, fallback, this::isOutputFolder);
    List<DocumentSource> sources = finder.sources();
    if ((toFiles || interactive) && sources.contains(DocumentSource.STANDARD_INPUT)) {
      throw new RewordFault("--write, --out and --interactive need files, not standard input");
    }
    Destination destination = destination(sources, fallback);
    DocumentBatch batch =
        documents.batch(
            console,
            mayStream && !options.diff && !interactive,
            options.tracksChanges,
            document -> document.schedule(() -> deliver(document, editor, destination)));
    if (interactive) {
      batch.runOneByOne(sources);
    } else {
      batch.runOnAllCores(sources);
    }
    if (toFiles) {
      console.tell(
          "Changed " + changedFiles + " of " + TerminalStyle.count(sources.size(), "file") + ".");
    }
    return finder.hasFailed() || batch.hasFailed() ? ExitStatus.ERROR : ExitStatus.OK;
  }

  private DocumentBatch.Outcome deliver(
      OpenedDocument document,
      Function<OpenedPart, RewriteResult> editor,
      Destination destination) {
    AtomicInteger declined = new AtomicInteger();
    try {
      DocumentBatch.Outcome delivered =
          destination.receive(
              document,
              part -> {
                RewriteResult result = editor.apply(new OpenedPart(document.source(), part));
                declined.addAndGet(result.declined());
                return result.edits();
              });
      return declined.get() == 0
          ? delivered
          : () -> {
            delivered.report();
            console.tell(
                "warning: %s: left out %s that would break a link or other markup (\"reword check\" shows where)"
                    .formatted(
                        document.source().name(), TerminalStyle.count(declined.get(), "change")));
          };
    } catch (IOException e) {
      throw new RewordFault(InputFiles.causeOf(e));
    }
  }

  private Destination destination(List<DocumentSource> sources, @Nullable ProjectFile fallback) {
    if (options.write) {
      return this::writeInPlace;
    }
    if (options.diff) {
      BaseFolder baseFolder = patchLayout(sources, fallback);
      return (document, editor) ->
          document.eachPart(
              part -> printDiff(baseFolder, part, editor.apply(part.part())),
              DocumentBatch.Outcome.NOTHING);
    }
    if (options.out != null) {
      OutputFolder folder =
          new OutputFolder(
              console.resolve(options.out), BaseFolder.below(roots(fallback)), sources);
      return (document, editor) ->
          count(folder.put(document.source(), out -> document.file().rewrite(editor, out)));
    }
    if (sources.size() != 1 || !sources.get(0).named()) {
      throw new RewordFault("for a folder or several files, give --write, --diff or --out DIR");
    }
    return this::print;
  }

  private DocumentBatch.Outcome writeInPlace(
      OpenedDocument document, Function<DocumentPart, List<TextEdit>> editor) throws IOException {
    Path file = document.source().file();
    byte[] old = document.bytes();
    if (old == null) {
      return count(AtomicFiles.replace(file, out -> document.file().rewrite(editor, out)));
    }
    ByteArrayOutputStream content = new ByteArrayOutputStream(old.length);
    boolean changed = document.file().rewrite(editor, content);
    if (changed) {
      AtomicFiles.replace(file, old, content.toByteArray());
    }
    return count(changed);
  }

  private DocumentBatch.Outcome count(boolean changed) {
    changedFiles.addAndGet(changed ? 1 : 0);
    return DocumentBatch.Outcome.NOTHING;
  }

  /** There is only one document, so its output need not wait. */
  private DocumentBatch.Outcome print(
      OpenedDocument document, Function<DocumentPart, List<TextEdit>> editor) throws IOException {
    document.file().rewrite(editor, console.out().stream(document.charset()));
    return DocumentBatch.Outcome.NOTHING;
  }

  private DocumentBatch.Outcome printDiff(
      BaseFolder baseFolder, OpenedPart document, List<TextEdit> edits) {
    if (edits.isEmpty()) {
      return DocumentBatch.Outcome.NOTHING;
    }
    DocumentPart part = document.part();
    ProseView view = part.name().isEmpty() ? null : new ProseView(part);
    EncodedText content =
        view == null
            ? part.content()
            : new EncodedText(
                view.text().getBytes(UTF_8),
                new Encoding(UTF_8, 0),
                EncodedText.Unencodable.REFUSE);
    String name =
        baseFolder.nameInPatch(document.source()) + (view == null ? "" : "/" + part.name());
    byte[] patch =
        UnifiedDiff.of(
            name,
            content.asByteString(),
            content.byteEdits(view == null ? edits : view.shown(edits)),
            console.outStyle());
    Charset charset = content.encoding().isWide() ? UTF_8 : content.encoding().charset();
    return () -> console.out().write(patch, charset);
  }

  private BaseFolder patchLayout(List<DocumentSource> sources, @Nullable ProjectFile fallback) {
    List<Path> roots = new ArrayList<>(roots(fallback));
    sources.stream()
        .filter(source -> source.path() != null)
        .map(DocumentSource::file)
        .forEach(roots::add);
    BaseFolder baseFolder = BaseFolder.forPatch(roots, console.folder());
    if (!baseFolder.base().equals(InputFiles.realPath(console.folder()))) {
      console.tell("The patch applies in " + baseFolder.base() + ".");
    }
    return baseFolder;
  }

  /** The files and folders that the user named. */
  private List<Path> roots(@Nullable ProjectFile fallback) {
    if (documents.paths.isEmpty() && fallback != null) {
      return List.of(fallback.folder());
    }
    return documents.paths.stream()
        .filter(name -> !name.equals("-"))
        .map(console::resolve)
        .toList();
  }

  private boolean isOutputFolder(Path path) {
    return options.out != null && path.equals(console.resolve(options.out).normalize());
  }
}
