package dev.reword.generator;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.transform.Pipeline;
import dev.reword.generator.draw.Plan;
import dev.reword.generator.lexicon.Lexicon;
import dev.reword.generator.reading.LexiconReader;
import dev.reword.generator.reading.Problem;
import dev.reword.generator.settings.GeneratorSettings;
import dev.reword.generator.settings.PipelineSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** An order that has been checked and is ready to run. Immutable and safe to share. */
public final class Recipe {
  public final Lexicon lexicon;
  public final String archetype;
  public final Pipeline pipeline;

  /** How much text is made where no count is given. */
  public final Extent usualExtent;

  final Plan plan;
  final GeneratorSettings.Range sentencesPerParagraph;
  final GeneratorSettings.Range paragraphs;
  final boolean strict;
  final UnaryOperator<String> finish;

  /**
   * Checks an order.
   *
   * @throws RewordFault with all errors of the lexicon, or for a bad setting
   */
  public Recipe(Order order, Consumer<String> warnings) {
    LexiconReader.Result read =
        order.lexicon == null
            ? new LexiconReader.Result(Lexicon.NONE, List.of())
            : LexiconReader.read(order.lexicon, order.transforms, order.checks);
    read.requireValid();
    lexicon = read.lexicon();
    Lexicon.Archetype active = lexicon.archetype(order.archetype);
    GeneratorSettings settings = new GeneratorSettings();
    PipelineSettings pipelines = new PipelineSettings(order.transforms);
    take(order.baseSettings, settings, pipelines);
    Optional.ofNullable(active.sentenceTypes()).ifPresent(settings::setTypeWeights);
    active.overrides().forEach(settings::set);
    take(order.settings, settings, pipelines);
    for (Problem problem : read.at(Problem.Level.WARNING, Problem.Level.SKIPPED_STEP)) {
      if (problem.level() == Problem.Level.SKIPPED_STEP && pipelines.isStrict()) {
        throw new RewordFault(
            new Problem(Problem.Level.ERROR, problem.path(), problem.message()).toString());
      }
      warnings.accept(problem.toString());
    }
    archetype = active.name();
    pipeline =
        pipelines.merged(
            active.transforms() != null ? active.transforms() : lexicon.transforms(),
            order.steps,
            warning -> warnings.accept("warning: " + warning));
    plan = new Plan(lexicon, active, settings, order.words);
    sentencesPerParagraph = settings.range("SentencesPerParagraph");
    paragraphs = settings.range("Paragraphs");
    usualExtent =
        settings.isGiven("minParagraphs") || settings.isGiven("maxParagraphs")
            ? Extent.BY_SETTINGS
            : new Extent(Extent.Measure.SENTENCES, 1);
    strict = settings.flag("strictMode");
    finish = order.finish;
  }

  private static void take(
      Map<String, String> given, GeneratorSettings settings, PipelineSettings pipelines) {
    given.forEach(
        (name, text) -> {
          if (GeneratorSettings.names().contains(name)) {
            settings.setText(name, text);
          } else {
            pipelines.set(name, text, GeneratorSettings.names());
          }
        });
  }
}
