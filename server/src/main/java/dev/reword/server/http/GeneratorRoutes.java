package dev.reword.server.http;

import dev.reword.core.engine.Restyler;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.transform.Pipeline;
import dev.reword.core.transform.Registry;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Json;
import dev.reword.formats.tree.Node;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.generator.Composer;
import dev.reword.generator.Extent;
import dev.reword.generator.Line;
import dev.reword.generator.Order;
import dev.reword.generator.Recipe;
import dev.reword.wiring.Reports;
import dev.reword.wiring.Restyling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** The routes that generate and transform text. */
record GeneratorRoutes(Registry transforms) {
  /**
   * Every word and every attempt takes draws, so this bounds both the time and the memory of a
   * request.
   */
  private static final long MOST_DRAWS = 1_000_000;

  Json transform(String body) {
    Request request = Request.of(body, "text type transforms seed settings");
    List<String> warnings = new ArrayList<>();
    Pipeline pipeline =
        Restyling.pipeline(
            transforms,
            Restyling.steps(request.fields().required("transforms", Node::texts)),
            request.settings(),
            warnings::add);
    return RuleRoutes.rewritten(
            request,
            new Restyler(pipeline, JvmPlatform.INSTANCE)
                .rewrite(request.text(), request.reader(), request.seed()))
        .and("warnings", warnings);
  }

  Json generate(String body) {
    Request request =
        Request.of(
            body, "lexicon archetype seed sentences paragraphs chars transforms settings trace");
    Order order = new Order(transforms);
    String lexicon = request.optional("lexicon");
    order.lexicon =
        lexicon == null
            ? null
            : lexicon.matches("[\\w-]+")
                ? BuiltInLexicons.named(lexicon)
                : RuleFile.ofText("lexicon", lexicon);
    order.archetype = request.optional("archetype");
    order.steps =
        request.fields().has("transforms")
            ? Restyling.steps(request.fields().required("transforms", Node::texts))
            : null;
    order.settings.putAll(request.settings());
    List<String> warnings = new ArrayList<>();
    Recipe recipe = new Recipe(order, warnings::add);
    Extent extent = extent(request.fields(), recipe);
    long seed = request.seed();
    List<List<Line>> paragraphs = new ArrayList<>();
    new Composer(recipe, new Rationed(seed), seed, warnings::add).compose(extent, paragraphs::add);
    String text =
        paragraphs.stream()
            .map(Line::join)
            .collect(
                Collectors.joining(extent.measure() == Extent.Measure.SENTENCES ? "\n" : "\n\n"));
    Json answer =
        Json.of("text", text)
            .and("seed", seed)
            .and("archetypes", recipe.lexicon.archetypes().keySet())
            .and("warnings", warnings);
    if (request.fields().optional("trace", Node::flag, false)) {
      answer.and(
          "sentences",
          paragraphs.stream()
              .flatMap(List::stream)
              .map(line -> Reports.sentence(line.trace(), recipe, seed))
              .toList());
    }
    return answer;
  }

  private static Extent extent(Fields fields, Recipe recipe) {
    Map<String, Extent.Measure> measures =
        Map.of(
            "sentences",
            Extent.Measure.SENTENCES,
            "paragraphs",
            Extent.Measure.PARAGRAPHS,
            "chars",
            Extent.Measure.CHARACTERS);
    List<Extent> given =
        measures.entrySet().stream()
            .filter(measure -> fields.has(measure.getKey()))
            .map(
                measure ->
                    new Extent(measure.getValue(), fields.required(measure.getKey(), Node::count)))
            .toList();
    if (given.size() > 1) {
      throw new RewordFault("give only one of \"sentences\", \"paragraphs\" and \"chars\"");
    }
    return given.isEmpty() ? recipe.usualExtent : given.get(0);
  }

  /** The same stream as on the command line, which runs dry. */
  private static final class Rationed implements RandomGenerator {
    private final RandomGenerator source;
    private long draws;

    Rationed(long seed) {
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
