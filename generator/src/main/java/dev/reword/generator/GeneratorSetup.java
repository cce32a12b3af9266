package dev.reword.generator;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.transform.TransformPipeline;
import dev.reword.generator.draw.DrawingPlan;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.reading.LexiconProblem;
import dev.reword.generator.reading.LexiconReader;
import dev.reword.generator.settings.GeneratorSettings;
import dev.reword.generator.settings.PipelineSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Options that have been checked and are ready to run. Immutable and safe to share. */
public final class GeneratorSetup {
  public final ParsedLexicon lexicon;
  public final String archetype;
  public final TransformPipeline pipeline;

  /** How much text is made where no count is given. */
  public final TextLength usualLength;

  final DrawingPlan plan;
  final GeneratorSettings.Range sentencesPerParagraph;
  final GeneratorSettings.Range paragraphs;
  final boolean strict;
  final UnaryOperator<String> finish;

  /**
   * Checks the options.
   *
   * @throws RewordFault with all errors of the lexicon, or for a bad setting
   */
  public GeneratorSetup(GeneratorOptions options, Consumer<String> warnings) {
    LexiconReader.Result read =
        options.lexicon == null
            ? new LexiconReader.Result(ParsedLexicon.NONE, List.of())
            : LexiconReader.read(options.lexicon, options.transforms, options.checks);
    read.requireValid();
    lexicon = read.lexicon();
    ParsedLexicon.Archetype active = lexicon.archetype(options.archetype);
    GeneratorSettings settings = new GeneratorSettings();
    PipelineSettings pipelines = new PipelineSettings(options.transforms);
    take(options.baseSettings, settings, pipelines);
    Optional.ofNullable(active.sentenceTypes()).ifPresent(settings::setTypeWeights);
    active.overrides().forEach(settings::set);
    take(options.settings, settings, pipelines);
    for (LexiconProblem problem :
        read.at(LexiconProblem.Level.WARNING, LexiconProblem.Level.SKIPPED_STEP)) {
      if (problem.level() == LexiconProblem.Level.SKIPPED_STEP && pipelines.isStrict()) {
        throw new RewordFault(
            new LexiconProblem(LexiconProblem.Level.ERROR, problem.path(), problem.message())
                .toString());
      }
      warnings.accept(problem.toString());
    }
    archetype = active.name();
    pipeline =
        pipelines.merged(
            active.transforms() != null ? active.transforms() : lexicon.transforms(),
            options.steps,
            warning -> warnings.accept("warning: " + warning));
    plan = new DrawingPlan(lexicon, active, settings, options.words);
    sentencesPerParagraph = settings.range("SentencesPerParagraph");
    paragraphs = settings.range("Paragraphs");
    usualLength =
        settings.isGiven("minParagraphs") || settings.isGiven("maxParagraphs")
            ? TextLength.BY_SETTINGS
            : new TextLength(TextLength.Measure.SENTENCES, 1);
    strict = settings.flag("strictMode");
    finish = options.finish;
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
