package dev.reword.generator.settings;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TypoHints;
import dev.reword.core.transform.TransformPipeline;
import dev.reword.core.transform.TransformRegistry;
import dev.reword.spi.Transform;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A step of a pipeline as it is given: a transform's id, and some of its parameters. */
public record StepSpec(String id, Map<String, @Nullable Object> parameters) {
  public StepSpec(String id) {
    this(id, Map.of());
  }

  /**
   * Checks the step and makes it ready to run.
   *
   * @throws RewordFault for an unknown id, an unknown parameter or a bad value
   */
  public TransformPipeline.Stage prepare(TransformRegistry registry) {
    Transform transform = registry.get(id);
    Map<String, Object> all = new LinkedHashMap<>(transform.defaults());
    parameters.forEach(
        (name, value) ->
            all.put(name, TypedValues.checked(id + "." + name, defaultOf(transform, name), value)));
    List<String> faults = transform.check(Collections.unmodifiableMap(all));
    if (!faults.isEmpty()) {
      throw new RewordFault(id + "." + String.join("; ", faults));
    }
    return new TransformPipeline.Stage(
        transform, transform.prepare(Collections.unmodifiableMap(all)));
  }

  StepSpec with(Map<String, Object> overrides) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(parameters);
    all.putAll(overrides);
    return new StepSpec(id, all);
  }

  static Object defaultOf(Transform transform, String parameter) {
    Object byDefault = transform.defaults().get(parameter);
    if (byDefault == null) {
      throw new RewordFault(
          "unknown parameter \""
              + transform.id()
              + "."
              + parameter
              + "\""
              + TypoHints.hint(parameter, new TreeSet<>(transform.defaults().keySet())));
    }
    return byDefault;
  }
}
