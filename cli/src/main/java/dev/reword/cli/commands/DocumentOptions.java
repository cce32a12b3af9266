package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.ConsoleListener;
import dev.reword.project.DocumentRequest;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which documents to work on, and how to read them. */
final class DocumentOptions {
  static final String FORCE_EXCLUDE = "--force-exclude";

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
      converter = TypeNames.class,
      completionCandidates = TypeNames.class,
      description =
          "text, markdown, mdx, rst, asciidoc, html, epub, docx, pptx or odt. Default: by extension, or else text.")
  @Nullable String type;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The documents' encoding, such as windows-1252. Default: detected.")
  @Nullable String encoding;

  @Option(
      names = FORCE_EXCLUDE,
      description = "Take a named file only if the search of its project or folder would.")
  boolean forcesExclusion;

  @Option(names = "--seed", paramLabel = "N", description = "Makes random picks repeatable.")
  long seed = ThreadLocalRandom.current().nextLong();

  DocumentRequest request(Console console) {
    return new DocumentRequest(
        console.folder(),
        paths,
        console.in(),
        type,
        encoding,
        seed,
        new ConsoleListener(console),
        forcesExclusion);
  }

  /** The values of {@code --type}, which may be typed in any case. */
  static final class TypeNames implements CommandLine.ITypeConverter<String>, Iterable<String> {
    @Override
    public String convert(String typed) {
      List<String> names = DocumentRequest.typeNames();
      return names.stream()
          .filter(typed::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "expected one of " + names + " (case-insensitive) but was '" + typed + "'"));
    }

    @Override
    public Iterator<String> iterator() {
      return DocumentRequest.typeNames().iterator();
    }
  }
}
