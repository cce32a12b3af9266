package dev.reword.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.Style;
import dev.reword.cli.files.Batch;
import dev.reword.cli.files.Layout;
import dev.reword.cli.files.Loaded;
import dev.reword.cli.files.Opened;
import dev.reword.cli.files.OutputFolder;
import dev.reword.cli.files.Project;
import dev.reword.cli.files.Source;
import dev.reword.cli.files.SourceFinder;
import dev.reword.cli.report.UnifiedDiff;
import dev.reword.core.engine.Rewrite;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Edit;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.encoding.Encoding;
import dev.reword.documents.parts.Part;
import dev.reword.documents.parts.ProseView;
import dev.reword.wiring.AtomicFiles;
import dev.reword.wiring.Inputs;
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
    Batch.Outcome receive(Opened document, Function<Part, List<Edit>> editor) throws IOException;
  }

  private final Console console;
  private final DeliveryOptions options;
  private final DocumentOptions documents;
  private final boolean interactive;
  private final AtomicInteger changedFiles = new AtomicInteger();

  Delivery(
      Console console, DeliveryOptions options, DocumentOptions documents, boolean interactive) {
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
  int run(RuleOptions.Chosen rules, boolean mayStream, Function<Loaded, Rewrite> editor) {
    boolean toFiles = options.write || options.out != null;
    Project fallback = toFiles || options.diff || interactive ? rules.project() : null;
    SourceFinder finder = documents.find(console, rules, fallback, this::isOutputFolder);
    List<Source> sources = finder.sources();
    if ((toFiles || interactive) && sources.contains(Source.STANDARD_INPUT)) {
      throw new RewordFault("--write, --out and --interactive need files, not standard input");
    }
    Destination destination = destination(sources, fallback);
    Batch batch =
        documents.batch(
            console,
            mayStream && !options.diff && !interactive,
            options.tracksChanges,
            document -> document.schedule(() -> deliver(document, editor, destination)));
    if (interactive) {
      batch.runInTurn(sources);
    } else {
      batch.runOnAllCores(sources);
    }
    if (toFiles) {
      console.tell("Changed " + changedFiles + " of " + Style.count(sources.size(), "file") + ".");
    }
    return finder.hasFailed() || batch.hasFailed() ? Status.ERROR : Status.FINE;
  }

  private Batch.Outcome deliver(
      Opened document, Function<Loaded, Rewrite> editor, Destination destination) {
    AtomicInteger declined = new AtomicInteger();
    try {
      Batch.Outcome delivered =
          destination.receive(
              document,
              part -> {
                Rewrite rewrite = editor.apply(new Loaded(document.source(), part));
                declined.addAndGet(rewrite.declined());
                return rewrite.edits();
              });
      return declined.get() == 0
          ? delivered
          : () -> {
            delivered.report();
            console.tell(
                "warning: %s: left out %s that would break a link or other markup (\"reword check\" shows where)"
                    .formatted(document.source().name(), Style.count(declined.get(), "change")));
          };
    } catch (IOException e) {
      throw new RewordFault(Inputs.causeOf(e));
    }
  }

  private Destination destination(List<Source> sources, @Nullable Project fallback) {
    if (options.write) {
      return this::writeInPlace;
    }
    if (options.diff) {
      Layout layout = patchLayout(sources, fallback);
      return (document, editor) ->
          document.eachPart(
              part -> printDiff(layout, part, editor.apply(part.part())), Batch.Outcome.NOTHING);
    }
    if (options.out != null) {
      OutputFolder folder =
          new OutputFolder(console.resolve(options.out), Layout.below(roots(fallback)), sources);
      return (document, editor) ->
          count(folder.put(document.source(), out -> document.file().rewrite(editor, out)));
    }
    if (sources.size() != 1 || !sources.get(0).named()) {
      throw new RewordFault("for a folder or several files, give --write, --diff or --out DIR");
    }
    return this::print;
  }

  private Batch.Outcome writeInPlace(Opened document, Function<Part, List<Edit>> editor)
      throws IOException {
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

  private Batch.Outcome count(boolean changed) {
    changedFiles.addAndGet(changed ? 1 : 0);
    return Batch.Outcome.NOTHING;
  }

  /** There is only one document, so its output need not wait. */
  private Batch.Outcome print(Opened document, Function<Part, List<Edit>> editor)
      throws IOException {
    document.file().rewrite(editor, console.out().stream(document.charset()));
    return Batch.Outcome.NOTHING;
  }

  private Batch.Outcome printDiff(Layout layout, Loaded document, List<Edit> edits) {
    if (edits.isEmpty()) {
      return Batch.Outcome.NOTHING;
    }
    Part part = document.part();
    ProseView view = part.name().isEmpty() ? null : new ProseView(part);
    EncodedText content =
        view == null
            ? part.content()
            : new EncodedText(
                view.text().getBytes(UTF_8),
                new Encoding(UTF_8, 0),
                EncodedText.Unencodable.REFUSE);
    String name = layout.nameInPatch(document.source()) + (view == null ? "" : "/" + part.name());
    byte[] patch =
        UnifiedDiff.of(
            name,
            content.asByteString(),
            content.byteEdits(view == null ? edits : view.shown(edits)),
            console.outStyle());
    Charset charset = content.encoding().isWide() ? UTF_8 : content.encoding().charset();
    return () -> console.out().write(patch, charset);
  }

  private Layout patchLayout(List<Source> sources, @Nullable Project fallback) {
    List<Path> roots = new ArrayList<>(roots(fallback));
    sources.stream().filter(source -> source.path() != null).map(Source::file).forEach(roots::add);
    Layout layout = Layout.forPatch(roots, console.folder());
    if (!layout.base().equals(Inputs.realPath(console.folder()))) {
      console.tell("The patch applies in " + layout.base() + ".");
    }
    return layout;
  }

  /** The files and folders that the user named. */
  private List<Path> roots(@Nullable Project fallback) {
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
