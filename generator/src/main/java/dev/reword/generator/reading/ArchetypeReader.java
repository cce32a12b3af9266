package dev.reword.generator.reading;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.transform.TransformRegistry;
import dev.reword.generator.lexicon.ParsedLexicon;
import dev.reword.generator.settings.GeneratorSettings;
import dev.reword.generator.settings.SentenceType;
import dev.reword.generator.settings.StepSpec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the archetypes of a lexicon, with their distributions and pipelines. */
final class ArchetypeReader {
  private record Distribution(Map<String, Double> weights, List<LexiconField> keys) {}

  private final Map<String, Distribution> distributions = new LinkedHashMap<>();
  private final Set<String> setIds;
  private final TransformRegistry registry;

  ArchetypeReader(LexiconField given, Set<String> setIds, TransformRegistry registry) {
    this.setIds = setIds;
    this.registry = registry;
    given
        .members()
        .forEach(
            (id, list) -> {
              Distribution distribution = new Distribution(new HashMap<>(), new ArrayList<>());
              for (LexiconField entry : list.required().objects()) {
                distribution.keys.add(entry.get("key"));
                distribution.weights.merge(
                    entry.get("key").requiredText(),
                    entry.get("weight").required().weight(),
                    Double::sum);
              }
              distributions.put(id, distribution);
            });
  }

  Map<String, ParsedLexicon.Archetype> read(LexiconField archetypes) {
    Map<String, ParsedLexicon.Archetype> byName = new LinkedHashMap<>();
    archetypes
        .members()
        .forEach(
            (name, archetype) -> {
              if (archetype.required().isObject()) {
                LexiconField used = archetype.get("distributions");
                Map<String, Double> types =
                    used.isObject()
                        ? distribution(
                            used.get("sentenceTypes"), "sentence type", SentenceType.ids())
                        : null;
                Map<String, Double> bias =
                    Objects.requireNonNullElse(
                        distribution(used.get("termSetBias"), "term set", setIds), Map.of());
                byName.put(
                    name,
                    new ParsedLexicon.Archetype(
                        name,
                        archetype.get("tags").tags(),
                        types,
                        bias,
                        overrides(archetype.get("overrides")),
                        steps(archetype.get("outputTransforms"), "pipeline")));
              }
            });
    return byName;
  }

  /** The usable steps under a key of {@code outputTransforms}; null if it has none. */
  @Nullable List<StepSpec> steps(LexiconField transforms, String key) {
    if (!transforms.isObject() || !transforms.get(key).isPresent()) {
      return null;
    }
    return transforms.get(key).objects().stream().map(this::step).filter(Objects::nonNull).toList();
  }

  private @Nullable StepSpec step(LexiconField step) {
    String id = step.get("id").requiredText();
    if (id.isEmpty() || !runs(new StepSpec(id), step.get("id"))) {
      return null;
    }
    Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
    boolean sound = true;
    for (Map.Entry<String, LexiconField> parameter : step.get("params").members().entrySet()) {
      if (parameter
          .getValue()
          .refersTo(
              "parameter",
              parameter.getKey(),
              new TreeSet<>(registry.get(id).defaults().keySet()))) {
        parameters.put(parameter.getKey(), parameter.getValue().value());
        sound &=
            runs(
                new StepSpec(
                    id, Collections.singletonMap(parameter.getKey(), parameter.getValue().value())),
                parameter.getValue());
      }
    }
    return sound ? new StepSpec(id, parameters) : null;
  }

  private boolean runs(StepSpec step, LexiconField field) {
    try {
      step.prepare(registry);
      return true;
    } catch (RewordFault fault) {
      field.note(LexiconProblem.Level.SKIPPED_STEP, Objects.toString(fault.getMessage()));
      return false;
    }
  }

  private @Nullable Map<String, Double> distribution(
      LexiconField reference, String noun, Collection<String> knownKeys) {
    String id = reference.text();
    if (id == null || !reference.refersTo("distribution", id, distributions.keySet())) {
      return null;
    }
    Distribution distribution = requireNonNull(distributions.get(id));
    distribution.keys.forEach(
        key ->
            Optional.ofNullable(key.quietly().text())
                .ifPresent(name -> key.refersTo(noun, name, knownKeys)));
    return distribution.weights;
  }

  private static Map<String, Object> overrides(LexiconField given) {
    Map<String, LexiconField> fields = given.members();
    if (given.get("sentenceTypeWeights").quietly().isObject()) {
      requireNonNull(fields.remove("sentenceTypeWeights"))
          .members()
          .forEach((type, weight) -> fields.put("sentenceTypeWeights." + type, weight));
    }
    List<String> numeric =
        GeneratorSettings.names().stream().filter(GeneratorSettings::isNumeric).toList();
    GeneratorSettings trial = new GeneratorSettings();
    Map<String, Object> overrides = new LinkedHashMap<>();
    fields.forEach(
        (name, field) -> {
          try {
            if (field.refersTo("numeric setting", name, numeric)) {
              trial.set(name, field.value());
              overrides.put(name, requireNonNull(field.value()));
              GeneratorSettings.RANGES.stream().filter(name::endsWith).forEach(trial::range);
            }
          } catch (RewordFault fault) {
            field.error(Objects.toString(fault.getMessage()));
          }
        });
    return overrides;
  }
}
