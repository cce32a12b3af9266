package dev.reword.generator;

import dev.reword.core.transform.TransformRegistry;
import dev.reword.formats.reading.RuleFile;
import dev.reword.generator.settings.StepSpec;
import dev.reword.spi.WordSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a caller asks of the generator, before anything is checked. For one thread. */
public final class GeneratorOptions {
  public @Nullable RuleFile lexicon;
  public @Nullable String archetype;

  /** The settings that an archetype overrides, and those that override it. */
  public final Map<String, String> baseSettings = new LinkedHashMap<>();

  public final Map<String, String> settings = new LinkedHashMap<>();

  /** The caller's own steps; null for none given. */
  public @Nullable List<StepSpec> steps;

  public TransformRegistry transforms;
  public final Map<String, Predicate<List<String>>> checks = new LinkedHashMap<>();
  public @Nullable WordSource words;

  /** What is done to each sentence after the transforms. */
  public UnaryOperator<String> finish = text -> text;

  public GeneratorOptions(TransformRegistry transforms) {
    this.transforms = transforms;
  }
}
