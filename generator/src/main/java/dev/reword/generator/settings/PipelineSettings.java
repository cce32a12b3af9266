package dev.reword.generator.settings;

import static java.util.Objects.requireNonNull;

import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TypoHints;
import dev.reword.core.transform.TokenProtection;
import dev.reword.core.transform.TransformPipeline;
import dev.reword.core.transform.TransformRegistry;
import dev.reword.formats.reading.RegexLiteral;
import dev.reword.formats.reading.Regexes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of transforms, from which pipelines are made. */
public final class PipelineSettings {
  private static final String BASE = "outputTransforms.pipeline";
  private static final Map<String, Object> DEFAULTS =
      Map.ofEntries(
          Map.entry("protection.keepAcronyms", true),
          Map.entry("protection.keepNumbers", true),
          Map.entry("protection.keepUrlsEmails", true),
          Map.entry("protection.keepCodeTokens", true),
          Map.entry("protection.minWordLength", 2L),
          Map.entry("protection.customProtectedRegex", List.of()),
          Map.entry("autoOrder", false),
          Map.entry("mergeMode", "replace"),
          Map.entry(BASE, List.of()),
          Map.entry("outputTransforms.enabled", true),
          Map.entry("outputTransforms.strict", false));

  private final TransformRegistry registry;
  private final Map<String, Object> values = new HashMap<>(DEFAULTS);
  private final Map<String, Map<String, Object>> parameters = new HashMap<>();
  private List<StepSpec> base = List.of();

  public PipelineSettings(TransformRegistry registry) {
    this.registry = registry;
  }

  /**
   * Takes a setting as it is typed.
   *
   * @param others the names that something else knows, for the hint
   * @throws RewordFault if its name is unknown or its value bad
   */
  public void set(String name, String text, Collection<String> others) {
    Object byDefault = DEFAULTS.get(name);
    String id = name.substring(0, Math.max(0, name.indexOf('.')));
    if (name.equals(BASE)) {
      base = steps(text);
      base.forEach(step -> step.prepare(registry));
    } else if (byDefault != null) {
      values.put(name, TypedValues.fromText(name, byDefault, text));
    } else if (registry.ids().contains(id)) {
      String parameter = name.substring(id.length() + 1);
      Map<String, Object> own = parameters.computeIfAbsent(id, key -> new HashMap<>());
      own.put(
          parameter,
          TypedValues.fromText(name, StepSpec.defaultOf(registry.get(id), parameter), text));
      new StepSpec(id).with(own).prepare(registry);
    } else {
      String nearest =
          TypoHints.nearest(
              name, Stream.concat(others.stream(), DEFAULTS.keySet().stream().sorted()).toList());
      throw new RewordFault(
          "unknown setting \""
              + name
              + "\""
              + (nearest == null ? "" : TypoHints.hint(name, List.of(nearest))));
    }
  }

  public boolean isStrict() {
    return flag("outputTransforms.strict");
  }

  /** The pipeline for a document. */
  public TransformPipeline forDocuments(@Nullable List<StepSpec> own, Consumer<String> warnings) {
    List<StepSpec> usable = new ArrayList<>();
    for (StepSpec step : layered(base, own)) {
      if (registry.get(step.id()).capabilities().requiresTrace()) {
        warnings.accept(step.id() + " is skipped, since it works only on generated text");
      } else {
        usable.add(step);
      }
    }
    return pipeline(usable, warnings);
  }

  /** The pipeline for generated text. A layer that is not null replaces those before it. */
  public TransformPipeline merged(
      @Nullable List<StepSpec> fromLexicon,
      @Nullable List<StepSpec> own,
      Consumer<String> warnings) {
    TransformPipeline pipeline =
        pipeline(layered(Objects.requireNonNullElse(fromLexicon, base), own), warnings);
    return flag("outputTransforms.enabled")
        ? pipeline
        : new TransformPipeline(List.of(), pipeline.protection());
  }

  private List<StepSpec> layered(List<StepSpec> lower, @Nullable List<StepSpec> own) {
    if (own == null) {
      return lower;
    }
    return appends() ? Stream.concat(lower.stream(), own.stream()).toList() : own;
  }

  private TransformPipeline pipeline(List<StepSpec> steps, Consumer<String> warnings) {
    if (!appends() && !value("mergeMode").equals("replace")) {
      throw TypedValues.fault("mergeMode", "replace or append", value("mergeMode"));
    }
    List<TransformPipeline.Stage> stages = new ArrayList<>();
    for (StepSpec step : steps) {
      stages.add(step.with(parameters.getOrDefault(step.id(), Map.of())).prepare(registry));
      if (steps.size() > 1 && !registry.get(step.id()).capabilities().safeToStack()) {
        warnings.accept(step.id() + " is not meant to share a pipeline");
      }
    }
    if (flag("autoOrder")) {
      stages.sort(
          Comparator.comparingInt(stage -> stage.transform().capabilities().preferredOrder()));
    }
    return new TransformPipeline(List.copyOf(stages), protection());
  }

  private TokenProtection protection() {
    long minWordLength = (Long) value("protection.minWordLength");
    if (minWordLength < 0) {
      throw TypedValues.fault("protection.minWordLength", "0 or more", minWordLength);
    }
    List<Predicate<String>> custom =
        ((List<?>) value("protection.customProtectedRegex"))
            .stream().map(source -> finder(source.toString())).toList();
    return new TokenProtection(
        flag("protection.keepAcronyms"),
        flag("protection.keepNumbers"),
        flag("protection.keepUrlsEmails"),
        flag("protection.keepCodeTokens"),
        minWordLength,
        custom);
  }

  private static Predicate<String> finder(String source) {
    FilePosition place = FilePosition.of("protection.customProtectedRegex");
    RegexLiteral literal = RegexLiteral.parse(source);
    return Regexes.finder(
        literal != null
            ? literal.compile(place, JvmPlatform.INSTANCE)
            : Regexes.compile(source, Set.of(), place, JvmPlatform.INSTANCE),
        place);
  }

  private static List<StepSpec> steps(String text) {
    Object list =
        text.startsWith("[")
            ? TypedValues.json(BASE, List.of(), text)
            : TypedValues.fromText(BASE, List.of(), text);
    return ((List<?>) requireNonNull(list)).stream().map(PipelineSettings::step).toList();
  }

  private static StepSpec step(@Nullable Object item) {
    if (item instanceof String id) {
      return new StepSpec(id);
    }
    if (!(item instanceof Map<?, ?> step && step.get("id") instanceof String id)) {
      throw TypedValues.fault(BASE, "ids, or steps such as {\"id\": \"leet\"}", item);
    }
    Map<String, @Nullable Object> given = new LinkedHashMap<>();
    if (step.get("params") != null) {
      ((Map<?, ?>) TypedValues.checked(BASE, Map.of(), step.get("params")))
          .forEach((name, value) -> given.put(name.toString(), value));
    }
    return new StepSpec(id, given);
  }

  private boolean appends() {
    return value("mergeMode").equals("append");
  }

  private boolean flag(String name) {
    return (Boolean) value(name);
  }

  private Object value(String name) {
    return requireNonNull(values.get(name));
  }
}
