package dev.reword.generation;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.core.rule.RewordFault;
import dev.reword.formats.RuleFormats;
import dev.reword.formats.reading.RuleFile;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.generator.GeneratorOptions;
import dev.reword.generator.GeneratorSetup;
import dev.reword.generator.TextLength;
import dev.reword.generator.reading.LexiconReader;
import dev.reword.io.InputFiles;
import dev.reword.loading.RuleSources;
import dev.reword.loading.TransformSetup;
import dev.reword.project.RuleRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The text that a user asks the generator for, by names and settings.
 *
 * @param folder the absolute folder from which names are resolved
 * @param lexicon a file or a built-in lexicon; null for the built-in vocabulary
 * @param transforms null for those of the lexicon
 * @param settings of the generator, the transforms and the rules
 * @param rules names of the rules that each sentence passes through
 * @param disabled the ids of those among them to drop
 * @param messages receives warnings, each as a whole line
 */
public record GenerationRequest(
    Path folder,
    @Nullable String lexicon,
    @Nullable String archetype,
    @Nullable List<String> transforms,
    Map<String, String> settings,
    List<String> rules,
    List<String> disabled,
    long seed,
    Consumer<String> messages) {

  /** How much text is wanted. At most one count may be given. */
  public record Counts(
      @Nullable Long sentences, @Nullable Long paragraphs, @Nullable Long characters) {
    TextLength orElse(TextLength usual) {
      Map<String, TextLength> given = new LinkedHashMap<>();
      add("--sentences", TextLength.Measure.SENTENCES, sentences, given);
      add("--paragraphs", TextLength.Measure.PARAGRAPHS, paragraphs, given);
      add("--chars", TextLength.Measure.CHARACTERS, characters, given);
      if (given.size() > 1) {
        throw new RewordFault("give only one of " + String.join(" and ", given.keySet()));
      }
      return given.values().stream().findFirst().orElse(usual);
    }

    private static void add(
        String flag,
        TextLength.Measure measure,
        @Nullable Long count,
        Map<String, TextLength> given) {
      if (count == null) {
        return;
      }
      if (count < 1) {
        throw new RewordFault(flag + " must be 1 or more, but is " + count);
      }
      given.put(flag, new TextLength(measure, count));
    }
  }

  /** Prints the text as it is made. */
  public void generate(Counts counts, GeneratorOutput output) {
    GeneratorSetup setup = new GeneratorSetup(options(), messages);
    TextLength length = counts.orElse(setup.usualLength);
    if (!output.printText(setup, length, seed, messages)) {
      warn("no sentence is as short as --chars " + length.count());
    }
  }

  /** Prints the problems of the lexicon, and says whether it is valid. */
  public boolean validate(GeneratorOutput output) {
    if (lexicon == null) {
      throw new RewordFault("--validate needs --lexicon");
    }
    LexiconReader.Result result =
        LexiconReader.read(read(lexicon), TransformSetup.registry(), Map.of());
    output.printProblems(result);
    return result.isValid();
  }

  private GeneratorOptions options() {
    GeneratorOptions options = new GeneratorOptions(TransformSetup.registry());
    options.lexicon = lexicon == null ? null : read(lexicon);
    options.archetype = archetype;
    options.steps = transforms == null ? null : TransformSetup.steps(transforms);
    options.settings.putAll(settings);
    if (!rules.isEmpty()) {
      // The settings that a rule format knows go to the rules.
      Map<String, String> ofRules = new LinkedHashMap<>(settings);
      ofRules.keySet().retainAll(RuleFormats.settings());
      options.settings.keySet().removeAll(ofRules.keySet());
      Engine engine =
          new RuleRequest(folder, rules, Map.of(), disabled, null, "", ofRules, this::warn)
              .load()
              .compile();
      options.finish = text -> engine.apply(text, DocumentReader.TEXT, seed);
    } else if (!disabled.isEmpty()) {
      warn("--disable " + String.join(", ", disabled) + " fits no rule, since there is no -r");
    }
    return options;
  }

  private RuleFile read(String name) {
    Path file = InputFiles.resolve(folder, name);
    boolean builtIn = BuiltInLexicons.NAMES.contains(name) && !Files.isRegularFile(file);
    return builtIn ? BuiltInLexicons.named(name) : RuleSources.readLexicon(file, name, this::warn);
  }

  private void warn(String warning) {
    messages.accept("warning: " + warning);
  }
}
