package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.files.DocumentBatch;
import dev.reword.cli.files.DocumentFinder;
import dev.reword.cli.files.OpenedDocument;
import dev.reword.cli.files.OpenedPart;
import dev.reword.cli.files.ProjectFile;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.DocumentFormat;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which documents to work on, and how to read them. */
final class DocumentOptions {
  @Parameters(
      index = "0+",
      arity = "0..*",
      paramLabel = "PATH",
      description =
          "Files and folders; - is standard input. Default: the files of reword.yml if its rules"
              + " are used, or else standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "text, markdown, html, epub or docx. Default: by extension, or else text.")
  @Nullable DocumentFormat type;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The documents' encoding, such as windows-1252. Default: detected.")
  @Nullable String encoding;

  @Option(names = "--seed", paramLabel = "N", description = "Makes random picks repeatable.")
  long seed = ThreadLocalRandom.current().nextLong();

  /**
   * Finds the documents.
   *
   * @param fallback the project whose files are meant if no path is given; null for standard input
   */
  DocumentFinder find(
      Console console,
      RuleOptions.Chosen rules,
      @Nullable ProjectFile fallback,
      Predicate<Path> skipped) {
    DocumentFinder finder =
        new DocumentFinder(console, rules.projectFile(), skipped.or(rules.sources()::hasRead));
    if (paths.isEmpty() && fallback != null) {
      finder.addFilesOf(fallback);
    } else {
      (paths.isEmpty() ? List.of("-") : paths).forEach(finder::add);
    }
    return finder;
  }

  /** A batch that opens each document and gives it to {@code work}. */
  DocumentBatch batch(
      Console console,
      boolean mayStream,
      boolean tracksChanges,
      Function<OpenedDocument, DocumentBatch.Outcome> work) {
    OpenedDocument.Options options =
        new OpenedDocument.Options(type, charset(), mayStream, tracksChanges);
    return new DocumentBatch(
        console,
        source -> {
          OpenedDocument document = OpenedDocument.of(source, options, console);
          return document == null ? DocumentBatch.Outcome.NOTHING : work.apply(document);
        });
  }

  /** A batch that gives {@code work} each part of each document. */
  DocumentBatch partBatch(
      Console console, boolean mayStream, Function<OpenedPart, DocumentBatch.Outcome> work) {
    return batch(
        console,
        mayStream,
        false,
        document -> document.eachPart(work, DocumentBatch.Outcome.NOTHING));
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new RewordFault("unknown encoding \"" + encoding + "\" (try UTF-8 or windows-1252)");
    }
  }
}
