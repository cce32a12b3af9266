package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.generation.GenerationRequest;
import dev.reword.generation.GeneratorOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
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
      names = "--disable",
      paramLabel = "ID",
      description = "Drop the rules with this id, in which * is any text; repeatable.")
  List<String> disabled = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, html or markdown.")
  GeneratorOutput.Format format = GeneratorOutput.Format.TEXT;

  @Option(names = "--validate", description = "Only check the lexicon.")
  boolean validate;

  @Option(
      names = "--list",
      paramLabel = "WHAT",
      description = "Only list the transforms, types or lexicons.")
  GeneratorOutput.@Nullable Listing listing;

  private final Console console;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    GeneratorOutput output = new GeneratorOutput(console.out(), format);
    if (listing != null) {
      output.printNames(listing);
      return ExitStatus.OK;
    }
    GenerationRequest request =
        new GenerationRequest(
            console.folder(),
            lexicon,
            archetype,
            transforms,
            SettingArguments.of(settings),
            rules,
            disabled,
            seed,
            console::tell);
    if (validate) {
      return request.validate(output) ? ExitStatus.OK : ExitStatus.FOUND;
    }
    request.generate(new GenerationRequest.Counts(sentences, paragraphs, characters), output);
    return ExitStatus.OK;
  }
}
