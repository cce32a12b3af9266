package dev.reword.generation;

import dev.reword.core.document.HtmlEscaper;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.formats.tree.Json;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.generator.GeneratorSetup;
import dev.reword.generator.OutputSentence;
import dev.reword.generator.TextComposer;
import dev.reword.generator.TextLength;
import dev.reword.generator.reading.LexiconReader;
import dev.reword.generator.settings.SentenceType;
import dev.reword.io.Output;
import dev.reword.loading.TransformSetup;
import dev.reword.report.JsonResults;
import dev.reword.report.TerminalStyle;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints what the generator has to say, in one format. */
public record GeneratorOutput(Output out, Format format) {
  /** Text is written in pieces of about this many characters. */
  private static final int BUFFER = 1 << 15;

  /** The forms of the output. */
  public enum Format {
    TEXT,
    JSON,
    HTML,
    MARKDOWN
  }

  /** What can be listed. */
  public enum Listing {
    TRANSFORMS,
    TYPES,
    LEXICONS
  }

  public void printNames(Listing listing) {
    List<String> names =
        switch (listing) {
          case TRANSFORMS -> TransformSetup.registry().ids();
          case TYPES -> SentenceType.ids();
          case LEXICONS -> BuiltInLexicons.NAMES;
        };
    out.print((format == Format.JSON ? Json.write(names) : String.join("\n", names)) + "\n");
  }

  void printProblems(LexiconReader.Result result) {
    if (format == Format.JSON) {
      out.print(JsonResults.validation(result) + "\n");
      return;
    }
    result
        .problems()
        .forEach(problem -> out.print(TerminalStyle.visible(problem.toString()) + "\n"));
    out.print(result.isValid() ? "Lexicon is valid.\n" : "Lexicon is invalid.\n");
  }

  /** Says whether there was any text. */
  boolean printText(GeneratorSetup setup, TextLength length, long seed, Consumer<String> warnings) {
    boolean emptyLines =
        format == Format.MARKDOWN
            || (format == Format.TEXT && length.measure() != TextLength.Measure.SENTENCES);
    StringBuilder buffer = new StringBuilder();
    AtomicBoolean started = new AtomicBoolean();
    new TextComposer(setup, new SplittableRandom(seed), seed, warnings)
        .compose(
            length,
            paragraph -> {
              buffer
                  .append(started.getAndSet(true) && emptyLines ? "\n" : "")
                  .append(formatted(paragraph, setup, seed))
                  .append('\n');
              if (buffer.length() >= BUFFER) {
                out.print(buffer.toString());
                buffer.setLength(0);
              }
            });
    out.print(buffer.toString());
    return started.get();
  }

  private String formatted(List<OutputSentence> paragraph, GeneratorSetup setup, long seed) {
    return switch (format) {
      case TEXT -> OutputSentence.join(paragraph);
      case HTML -> "<p>" + HtmlEscaper.escape(OutputSentence.join(paragraph)) + "</p>";
      case MARKDOWN -> MarkdownReader.paragraphOf(OutputSentence.join(paragraph));
      case JSON ->
          paragraph.stream()
              .map(sentence -> JsonResults.sentence(sentence.trace(), setup, seed).toString())
              .collect(Collectors.joining("\n"));
    };
  }
}
