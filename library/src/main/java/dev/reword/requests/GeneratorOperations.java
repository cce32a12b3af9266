package dev.reword.requests;

import dev.reword.core.anchor.LinkContext;
import dev.reword.core.engine.ProseTransformer;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.transform.TransformRegistry;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Json;
import dev.reword.formats.tree.Node;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.generator.GeneratorOptions;
import dev.reword.generator.GeneratorSetup;
import dev.reword.generator.OutputSentence;
import dev.reword.generator.TextComposer;
import dev.reword.generator.TextLength;
import dev.reword.loading.TransformSetup;
import dev.reword.report.JsonResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** The operations that generate and transform text. */
record GeneratorOperations(TransformRegistry transforms) {
  /**
   * Every word and every attempt takes draws, so this bounds both the time and the memory of a
   * request.
   */
  private static final long MOST_DRAWS = 1_000_000;

  Json transform(String body) {
    JsonRequest request = JsonRequest.of(body, "text type transforms seed settings");
    List<String> warnings = new ArrayList<>();
    ProseTransformer transformer =
        TransformSetup.transformer(
            transforms,
            request.fields().required("transforms", Node::texts),
            request.settings(),
            warnings::add);
    return RuleOperations.rewritten(
            request,
            transformer.rewrite(
                request.text(), request.reader(), request.seed(), LinkContext.NONE, warnings::add))
        .and("warnings", warnings);
  }

  Json generate(String body) {
    JsonRequest request =
        JsonRequest.of(
            body, "lexicon archetype seed sentences paragraphs chars transforms settings trace");
    GeneratorOptions options = new GeneratorOptions(transforms);
    String lexicon = request.optional("lexicon");
    options.lexicon =
        lexicon == null
            ? null
            : lexicon.matches("[\\w-]+")
                ? BuiltInLexicons.named(lexicon)
                : RuleFile.ofText("lexicon", lexicon);
    options.archetype = request.optional("archetype");
    options.steps =
        request.fields().has("transforms")
            ? TransformSetup.steps(request.fields().required("transforms", Node::texts))
            : null;
    options.settings.putAll(request.settings());
    List<String> warnings = new ArrayList<>();
    GeneratorSetup setup = new GeneratorSetup(options, warnings::add);
    TextLength extent = extent(request.fields(), setup);
    long seed = request.seed();
    List<List<OutputSentence>> paragraphs = new ArrayList<>();
    new TextComposer(setup, new LimitedRandom(seed), seed, warnings::add)
        .compose(extent, paragraphs::add);
    String text =
        paragraphs.stream()
            .map(OutputSentence::join)
            .collect(
                Collectors.joining(
                    extent.measure() == TextLength.Measure.SENTENCES ? "\n" : "\n\n"));
    Json answer =
        Json.of("text", text)
            .and("seed", seed)
            .and("archetypes", setup.lexicon.archetypes().keySet())
            .and("warnings", warnings);
    if (request.fields().optional("trace", Node::flag, false)) {
      answer.and(
          "sentences",
          paragraphs.stream()
              .flatMap(List::stream)
              .map(line -> JsonResults.sentence(line.trace(), setup, seed))
              .toList());
    }
    return answer;
  }

  private static TextLength extent(Fields fields, GeneratorSetup setup) {
    Map<String, TextLength.Measure> measures =
        Map.of(
            "sentences",
            TextLength.Measure.SENTENCES,
            "paragraphs",
            TextLength.Measure.PARAGRAPHS,
            "chars",
            TextLength.Measure.CHARACTERS);
    List<TextLength> given =
        measures.entrySet().stream()
            .filter(measure -> fields.has(measure.getKey()))
            .map(
                measure ->
                    new TextLength(
                        measure.getValue(), fields.required(measure.getKey(), Node::count)))
            .toList();
    if (given.size() > 1) {
      throw new RewordFault("give only one of \"sentences\", \"paragraphs\" and \"chars\"");
    }
    return given.isEmpty() ? setup.usualLength : given.get(0);
  }

  /** The same stream as on the command line, up to a limit. */
  private static final class LimitedRandom implements RandomGenerator {
    private final RandomGenerator source;
    private long draws;

    LimitedRandom(long seed) {
      source = new SplittableRandom(seed);
    }

    @Override
    public long nextLong() {
      if (++draws > MOST_DRAWS) {
        throw new RewordFault(
            "this passes the limit of "
                + MOST_DRAWS
                + " random draws for a request; use \"reword generate\"");
      }
      return source.nextLong();
    }
  }
}
