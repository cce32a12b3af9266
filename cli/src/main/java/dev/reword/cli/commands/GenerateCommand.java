package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.TerminalStyle;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.HtmlEscaper;
import dev.reword.core.engine.Engine;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Json;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.generator.GeneratorOptions;
import dev.reword.generator.GeneratorSetup;
import dev.reword.generator.OutputSentence;
import dev.reword.generator.TextComposer;
import dev.reword.generator.TextLength;
import dev.reword.generator.reading.LexiconReader;
import dev.reword.generator.settings.SentenceType;
import dev.reword.wiring.Engines;
import dev.reword.wiring.JsonResults;
import dev.reword.wiring.RuleSources;
import dev.reword.wiring.TransformSetup;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code reword generate}. */
@Command(
    name = "generate",
    header = "Generate grammatical English nonsense.",
    description = "%nWithout a count, it prints one sentence.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  reword generate --lexicon fable --paragraphs 3 --format html",
      "  reword generate --chars 280 --transform pirate"
    })
final class GenerateCommand implements Subcommand {
  /** Output is written in pieces of about this many characters. */
  private static final int BUFFER = 1 << 15;

  /** The forms of the output. */
  enum Format {
    TEXT,
    JSON,
    HTML,
    MARKDOWN
  }

  /** What can be listed. */
  enum Listing {
    TRANSFORMS,
    TYPES,
    LEXICONS
  }

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "A lexicon file, or fable, harbour or status-report.")
  @Nullable String lexicon;

  @Option(
      names = "--archetype",
      paramLabel = "NAME",
      description = "A preset of the lexicon. Default: its first.")
  @Nullable String archetype;

  @Option(names = "--sentences", paramLabel = "N", description = "So many sentences, one a line.")
  @Nullable Long sentences;

  @Option(names = "--paragraphs", paramLabel = "N", description = "So many paragraphs.")
  @Nullable Long paragraphs;

  @Option(
      names = "--chars",
      paramLabel = "N",
      description = "Whole sentences, up to so many characters.")
  @Nullable Long characters;

  @Option(names = "--seed", paramLabel = "N", description = "Makes the output repeatable.")
  long seed = ThreadLocalRandom.current().nextLong(Integer.MAX_VALUE);

  @Option(
      names = "--transform",
      paramLabel = "ID[,ID...]",
      description = "Transforms to run; repeatable.")
  @Nullable List<String> transforms;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting of the generator, a transform or the rules; repeatable.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = {"-r", "--rules"},
      paramLabel = "RULES",
      description = "Rules to pass each sentence through; repeatable.")
  List<String> rules = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, html or markdown.")
  Format format = Format.TEXT;

  @Option(names = "--validate", description = "Only check the lexicon.")
  boolean validate;

  @Option(
      names = "--list",
      paramLabel = "WHAT",
      description = "Only list the transforms, types or lexicons.")
  @Nullable Listing listing;

  private final Console console;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    GeneratorOptions options = new GeneratorOptions(TransformSetup.registry());
    if (listing != null) {
      return list(
          switch (listing) {
            case TRANSFORMS -> options.transforms.ids();
            case TYPES -> SentenceType.ids();
            case LEXICONS -> BuiltInLexicons.NAMES;
          });
    }
    options.lexicon = lexicon == null ? null : read(lexicon);
    if (validate) {
      return validate(options);
    }
    options.archetype = archetype;
    options.steps = transforms == null ? null : TransformSetup.steps(transforms);
    options.settings.putAll(SettingArguments.of(settings));
    if (!rules.isEmpty()) {
      addRules(options);
    }
    GeneratorSetup setup = new GeneratorSetup(options, console::tell);
    print(setup, extent(setup));
    return ExitStatus.OK;
  }

  private RuleFile read(String name) {
    boolean builtIn =
        BuiltInLexicons.NAMES.contains(name) && !Files.isRegularFile(console.resolve(name));
    return builtIn
        ? BuiltInLexicons.named(name)
        : RuleSources.readLexicon(
            console.resolve(name), name, warning -> console.tell("warning: " + warning));
  }

  private int list(List<String> names) {
    console
        .out()
        .print((format == Format.JSON ? Json.write(names) : String.join("\n", names)) + "\n");
    return ExitStatus.OK;
  }

  private int validate(GeneratorOptions options) {
    if (options.lexicon == null) {
      throw new RewordFault("--validate needs --lexicon");
    }
    LexiconReader.Result result =
        LexiconReader.read(options.lexicon, options.transforms, options.checks);
    if (format == Format.JSON) {
      console.out().print(JsonResults.validation(result) + "\n");
    } else {
      result
          .problems()
          .forEach(
              problem -> console.out().print(TerminalStyle.visible(problem.toString()) + "\n"));
      console.out().print(result.isValid() ? "Lexicon is valid.\n" : "Lexicon is invalid.\n");
    }
    return result.isValid() ? ExitStatus.OK : ExitStatus.FOUND;
  }

  /** The settings that a rule format knows go to the rules. */
  private void addRules(GeneratorOptions options) {
    RuleOptions ruleOptions = new RuleOptions();
    ruleOptions.files = rules;
    for (String name : RuleFormats.settings()) {
      Optional.ofNullable(options.settings.remove(name))
          .ifPresent(value -> ruleOptions.settings.add(name + "=" + value));
    }
    Engine engine = Engines.compile(ruleOptions.load(console).inForce());
    options.finish = text -> engine.apply(text, DocumentReader.TEXT, seed);
  }

  private TextLength extent(GeneratorSetup setup) {
    Map<String, TextLength> given = new LinkedHashMap<>();
    add("--sentences", TextLength.Measure.SENTENCES, sentences, given);
    add("--paragraphs", TextLength.Measure.PARAGRAPHS, paragraphs, given);
    add("--chars", TextLength.Measure.CHARACTERS, characters, given);
    if (given.size() > 1) {
      throw new RewordFault("give only one of " + String.join(" and ", given.keySet()));
    }
    return given.values().stream().findFirst().orElse(setup.usualLength);
  }

  private static void add(
      String flag,
      TextLength.Measure measure,
      @Nullable Long count,
      Map<String, TextLength> given) {
    if (count != null) {
      if (count < 1) {
        throw new RewordFault(flag + " must be 1 or more, but is " + count);
      }
      given.put(flag, new TextLength(measure, count));
    }
  }

  private void print(GeneratorSetup setup, TextLength extent) {
    boolean emptyLines =
        format == Format.MARKDOWN
            || (format == Format.TEXT && extent.measure() != TextLength.Measure.SENTENCES);
    StringBuilder buffer = new StringBuilder();
    AtomicBoolean started = new AtomicBoolean();
    new TextComposer(setup, new SplittableRandom(seed), seed, console::tell)
        .compose(
            extent,
            paragraph -> {
              buffer
                  .append(started.getAndSet(true) && emptyLines ? "\n" : "")
                  .append(written(paragraph, setup))
                  .append('\n');
              if (buffer.length() >= BUFFER) {
                console.out().print(buffer.toString());
                buffer.setLength(0);
              }
            });
    console.out().print(buffer.toString());
    if (!started.get()) {
      console.tell("warning: no sentence is as short as --chars " + extent.count());
    }
  }

  private String written(List<OutputSentence> paragraph, GeneratorSetup setup) {
    return switch (format) {
      case TEXT -> OutputSentence.join(paragraph);
      case HTML -> "<p>" + HtmlEscaper.escape(OutputSentence.join(paragraph)) + "</p>";
      case MARKDOWN -> MarkdownReader.paragraphOf(OutputSentence.join(paragraph));
      case JSON ->
          paragraph.stream()
              .map(line -> JsonResults.sentence(line.trace(), setup, seed).toString())
              .collect(Collectors.joining("\n"));
    };
  }
}
