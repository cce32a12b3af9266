package dev.reword.loading;

import dev.reword.core.document.ExtraText;
import dev.reword.core.engine.ProseTransformer;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.Text;
import dev.reword.core.transform.TransformPipeline;
import dev.reword.core.transform.TransformRegistry;
import dev.reword.formats.reading.Settings;
import dev.reword.generator.settings.PipelineSettings;
import dev.reword.generator.settings.StepSpec;
import dev.reword.spi.Transform;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sets transforms up for the JVM. */
public final class TransformSetup {
  private TransformSetup() {}

  /** The built-in transforms, and those that are services on the class path. */
  public static TransformRegistry registry() {
    TransformRegistry registry = TransformRegistry.builtIn(JvmPlatform.INSTANCE);
    for (Transform transform : ServiceLoader.load(Transform.class)) {
      registry = registry.with(transform);
    }
    return registry;
  }

  /** The steps that ids stand for. An entry may hold several, with commas between them. */
  public static List<StepSpec> steps(List<String> ids) {
    return ids.stream()
        .flatMap(list -> Text.split(list, ',').stream())
        .map(Text::trim)
        .filter(id -> !id.isEmpty())
        .map(StepSpec::new)
        .toList();
  }

  /** Sets the transforms with these ids up for documents. */
  public static ProseTransformer transformer(
      TransformRegistry registry,
      List<String> ids,
      Map<String, String> settings,
      Consumer<String> warnings) {
    return new ProseTransformer(
        pipeline(registry, steps(ids), settings, warnings),
        extraText(settings),
        JvmPlatform.INSTANCE);
  }

  /** What the setting {@code also} names. */
  public static Set<ExtraText> extraText(Map<String, String> settings) {
    return Settings.of(settings).extraText();
  }

  public static TransformPipeline pipeline(
      TransformRegistry registry,
      @Nullable List<StepSpec> steps,
      Map<String, String> settings,
      Consumer<String> warnings) {
    PipelineSettings given = new PipelineSettings(registry);
    settings.forEach(
        (name, value) -> {
          if (!name.equals(Settings.ALSO)) {
            given.set(name, value, List.of());
          }
        });
    return given.forDocuments(steps, warnings);
  }
}
