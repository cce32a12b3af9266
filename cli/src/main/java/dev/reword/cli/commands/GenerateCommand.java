package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.Style;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.Html;
import dev.reword.core.engine.Engine;
import dev.reword.core.rule.RewordFault;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Json;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.generator.Composer;
import dev.reword.generator.Extent;
import dev.reword.generator.Line;
import dev.reword.generator.Order;
import dev.reword.generator.Recipe;
import dev.reword.generator.reading.LexiconReader;
import dev.reword.generator.settings.SentenceType;
import dev.reword.wiring.Engines;
import dev.reword.wiring.Reports;
import dev.reword.wiring.Restyling;
import dev.reword.wiring.RuleSources;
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
final class GenerateCommand implements Action {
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
    Order order = new Order(Restyling.registry());
    if (listing != null) {
      return list(
          switch (listing) {
            case TRANSFORMS -> order.transforms.ids();
            case TYPES -> SentenceType.ids();
            case LEXICONS -> BuiltInLexicons.NAMES;
          });
    }
    order.lexicon = lexicon == null ? null : read(lexicon);
    if (validate) {
      return validate(order);
    }
    order.archetype = archetype;
    order.steps = transforms == null ? null : Restyling.steps(transforms);
    order.settings.putAll(Assignments.of(settings));
    if (!rules.isEmpty()) {
      addRules(order);
    }
    Recipe recipe = new Recipe(order, console::tell);
    print(recipe, extent(recipe));
    return Status.FINE;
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
    return Status.FINE;
  }

  private int validate(Order order) {
    if (order.lexicon == null) {
      throw new RewordFault("--validate needs --lexicon");
    }
    LexiconReader.Result result = LexiconReader.read(order.lexicon, order.transforms, order.checks);
    if (format == Format.JSON) {
      console.out().print(Reports.validation(result) + "\n");
    } else {
      result
          .problems()
          .forEach(problem -> console.out().print(Style.visible(problem.toString()) + "\n"));
      console.out().print(result.isValid() ? "Lexicon is valid.\n" : "Lexicon is invalid.\n");
    }
    return result.isValid() ? Status.FINE : Status.FOUND;
  }

  /** The settings that a rule format knows go to the rules. */
  private void addRules(Order order) {
    RuleOptions options = new RuleOptions();
    options.files = rules;
    for (String name : RuleFormats.settings()) {
      Optional.ofNullable(order.settings.remove(name))
          .ifPresent(value -> options.settings.add(name + "=" + value));
    }
    Engine engine = Engines.compile(options.load(console).inForce());
    order.finish = text -> engine.apply(text, DocumentReader.TEXT, seed);
  }

  private Extent extent(Recipe recipe) {
    Map<String, Extent> given = new LinkedHashMap<>();
    add("--sentences", Extent.Measure.SENTENCES, sentences, given);
    add("--paragraphs", Extent.Measure.PARAGRAPHS, paragraphs, given);
    add("--chars", Extent.Measure.CHARACTERS, characters, given);
    if (given.size() > 1) {
      throw new RewordFault("give only one of " + String.join(" and ", given.keySet()));
    }
    return given.values().stream().findFirst().orElse(recipe.usualExtent);
  }

  private static void add(
      String flag, Extent.Measure measure, @Nullable Long count, Map<String, Extent> given) {
    if (count != null) {
      if (count < 1) {
        throw new RewordFault(flag + " must be 1 or more, but is " + count);
      }
      given.put(flag, new Extent(measure, count));
    }
  }

  private void print(Recipe recipe, Extent extent) {
    boolean emptyLines =
        format == Format.MARKDOWN
            || (format == Format.TEXT && extent.measure() != Extent.Measure.SENTENCES);
    StringBuilder buffer = new StringBuilder();
    AtomicBoolean started = new AtomicBoolean();
    new Composer(recipe, new SplittableRandom(seed), seed, console::tell)
        .compose(
            extent,
            paragraph -> {
              buffer
                  .append(started.getAndSet(true) && emptyLines ? "\n" : "")
                  .append(written(paragraph, recipe))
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

  private String written(List<Line> paragraph, Recipe recipe) {
    return switch (format) {
      case TEXT -> Line.join(paragraph);
      case HTML -> "<p>" + Html.escape(Line.join(paragraph)) + "</p>";
      case MARKDOWN -> MarkdownReader.paragraphOf(Line.join(paragraph));
      case JSON ->
          paragraph.stream()
              .map(line -> Reports.sentence(line.trace(), recipe, seed).toString())
              .collect(Collectors.joining("\n"));
    };
  }
}
