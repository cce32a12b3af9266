package dev.reword.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.Style;
import dev.reword.cli.files.Batch;
import dev.reword.cli.files.Layout;
import dev.reword.cli.files.Loaded;
import dev.reword.cli.files.OutputFolder;
import dev.reword.cli.files.Project;
import dev.reword.cli.files.Source;
import dev.reword.cli.files.SourceFinder;
import dev.reword.cli.report.UnifiedDiff;
import dev.reword.core.engine.Rewrite;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Edit;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.wiring.AtomicFiles;
import dev.reword.wiring.Inputs;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites documents, and sends each where the options say. */
final class Delivery {
  /** Where a rewritten document goes. */
  private interface Destination {
    Batch.Outcome receive(Loaded document, List<Edit> edits);
  }

  private final Console console;
  private final DocumentOptions documents;
  private final boolean write;
  private final boolean diff;
  private final @Nullable String out;
  private final boolean interactive;
  private final AtomicInteger changedFiles = new AtomicInteger();

  Delivery(
      Console console, DeliveryOptions options, DocumentOptions documents, boolean interactive) {
    this.console = console;
    this.documents = documents;
    this.write = options.write;
    this.diff = options.diff;
    this.out = options.out;
    this.interactive = interactive;
    if (Stream.of(write, diff, out != null).filter(given -> given).count() > 1) {
      throw new RewordFault("give only one of --write, --diff and --out");
    }
  }

  /** Returns the exit status. */
  int run(RuleOptions.Chosen rules, Function<Loaded, Rewrite> editor) {
    Project fallback = write || diff || out != null || interactive ? rules.project() : null;
    SourceFinder finder = documents.find(console, rules, fallback, this::isOutputFolder);
    List<Source> sources = finder.sources();
    Destination destination = destination(sources, fallback);

    Batch batch =
        documents.batch(
            console, document -> deliver(document, editor.apply(document), destination));
    if (interactive) {
      batch.runInTurn(sources);
    } else {
      batch.runOnAllCores(sources);
    }
    if (write || out != null) {
      console.tell("Changed " + changedFiles + " of " + Style.count(sources.size(), "file") + ".");
    }
    return finder.hasFailed() || batch.hasFailed() ? Status.ERROR : Status.FINE;
  }

  private Batch.Outcome deliver(Loaded document, Rewrite rewrite, Destination destination) {
    Batch.Outcome delivered = destination.receive(document, rewrite.edits());
    if (rewrite.declined() == 0) {
      return delivered;
    }
    return () -> {
      delivered.report();
      console.tell(
          "warning: %s: left out %s that would break a link or other markup (\"reword check\" shows where)"
              .formatted(document.source().name(), Style.count(rewrite.declined(), "change")));
    };
  }

  private Destination destination(List<Source> sources, @Nullable Project fallback) {
    if ((write || out != null || interactive) && sources.contains(Source.STANDARD_INPUT)) {
      throw new RewordFault("--write, --out and --interactive need files, not standard input");
    }
    if (write) {
      return this::writeInPlace;
    }
    if (diff) {
      Layout layout = patchLayout(sources, fallback);
      return (document, edits) -> printDiff(layout, document, edits);
    }
    if (out != null) {
      OutputFolder folder =
          new OutputFolder(console.resolve(out), Layout.below(roots(fallback)), sources);
      return (document, edits) -> writeCopy(folder, document, edits);
    }
    if (sources.size() != 1 || !sources.get(0).named()) {
      throw new RewordFault("for a folder or several files, give --write, --diff or --out DIR");
    }
    return this::print;
  }

  private Batch.Outcome writeInPlace(Loaded document, List<Edit> edits) {
    byte[] content = edits.isEmpty() ? document.bytes() : document.content().after(edits);
    if (!Arrays.equals(content, document.bytes())) {
      AtomicFiles.replace(document.source().file(), document.bytes(), content);
      changedFiles.incrementAndGet();
    }
    return Batch.Outcome.NOTHING;
  }

  private Batch.Outcome writeCopy(OutputFolder folder, Loaded document, List<Edit> edits) {
    folder.put(document.source(), document.content().after(edits));
    changedFiles.addAndGet(edits.isEmpty() ? 0 : 1);
    return Batch.Outcome.NOTHING;
  }

  private Batch.Outcome print(Loaded document, List<Edit> edits) {
    byte[] content = document.content().after(edits);
    return () -> console.out().write(content, document.content().encoding().charset());
  }

  private Batch.Outcome printDiff(Layout layout, Loaded document, List<Edit> edits) {
    if (edits.isEmpty()) {
      return Batch.Outcome.NOTHING;
    }
    EncodedText content = document.content();
    byte[] patch =
        UnifiedDiff.of(
            layout.nameInPatch(document.source()),
            content.asByteString(),
            content.byteEdits(edits),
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
    return out != null && path.equals(console.resolve(out).normalize());
  }
}
