package dev.reword;

import static java.util.Objects.requireNonNull;

import dev.reword.core.document.ExtraText;
import dev.reword.core.engine.ProseTransformer;
import dev.reword.core.engine.RewriteResult;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.core.transform.TextTokens;
import dev.reword.core.transform.TransformPipeline;
import dev.reword.generator.settings.StepSpec;
import dev.reword.loading.TransformSetup;
import dev.reword.spi.TextToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a pipeline of transforms over the prose of documents. Immutable and safe to share.
 *
 * <pre>{@code
 * String coded = Transformer.builder().step("pigLatin").build().apply(markdown, DocumentType.MARKDOWN);
 * }</pre>
 */
public final class Transformer {
  private final TransformPipeline pipeline;
  private final Set<ExtraText> extraText;
  private final OptionalLong seed;

  private Transformer(TransformPipeline pipeline, Set<ExtraText> extraText, OptionalLong seed) {
    this.extraText = extraText;
    this.pipeline = pipeline;
    this.seed = seed;
  }

  /** Starts with no steps. */
  public static Builder builder() {
    return new Builder();
  }

  /** The tokens of a text, unprotected. */
  public static List<TextToken> split(String text) {
    return TextTokens.split(text);
  }

  /** The text of tokens. */
  public static String join(List<TextToken> tokens) {
    return TextTokens.join(tokens);
  }

  /**
   * The document with its prose transformed. Markup, code and all that no step changes stay as they
   * were.
   */
  public String apply(String document, DocumentType type) {
    int mark = Text.byteOrderMarkLength(document);
    String source = document.substring(mark);
    RewriteResult result =
        RewordException.translating(
            () ->
                new ProseTransformer(pipeline, extraText, JvmPlatform.INSTANCE)
                    .rewrite(source, type.reader(), nextSeed()));
    return document.substring(0, mark) + TextEdit.splice(source, result.edits());
  }

  /** The tokens, with those protected that the settings cover. */
  public List<TextToken> protect(List<TextToken> tokens) {
    return RewordException.translating(() -> pipeline.protection().apply(tokens));
  }

  /** The tokens after protection and all steps. */
  public List<TextToken> run(List<TextToken> tokens) {
    return RewordException.translating(() -> pipeline.start(nextSeed(), 0).run(tokens, null));
  }

  /** The ids of the steps, in running order. */
  public List<String> steps() {
    return pipeline.ids();
  }

  /** A sentence for each step that stands out of its preferred order. */
  public List<String> orderWarnings() {
    return pipeline.outOfOrder();
  }

  private long nextSeed() {
    return seed.orElseGet(() -> ThreadLocalRandom.current().nextLong());
  }

  /** Collects steps and settings. Nothing is checked before {@link #build}. */
  public static final class Builder {
    private final Map<String, String> settings = new LinkedHashMap<>();
    private @Nullable List<StepSpec> steps;
    private Transforms transforms = Transforms.standard();
    private OptionalLong seed = OptionalLong.empty();
    private Consumer<String> warnings = Warnings.LOGGED;

    private Builder() {}

    /** Adds a step with its default parameters. */
    public Builder step(String id) {
      return step(id, Map.of());
    }

    /**
     * Adds a step. The steps replace those of the setting {@code outputTransforms.pipeline}, or
     * with {@code mergeMode=append} follow them.
     */
    public Builder step(String id, Map<String, ?> parameters) {
      steps = steps != null ? steps : new ArrayList<>();
      steps.add(new StepSpec(requireNonNull(id, "id"), new LinkedHashMap<>(parameters)));
      return this;
    }

    /** Gives a setting as {@code --set} does. */
    public Builder setting(String name, String value) {
      settings.put(requireNonNull(name, "name"), requireNonNull(value, "value"));
      return this;
    }

    /** Sets the transforms that ids can name. */
    public Builder transforms(Transforms registry) {
      transforms = requireNonNull(registry, "registry");
      return this;
    }

    /** Makes the result depend only on the seed and the document. */
    public Builder seed(long newSeed) {
      seed = OptionalLong.of(newSeed);
      return this;
    }

    /** Receives warnings, which otherwise go to the {@link System.Logger} {@code dev.reword}. */
    public Builder onWarning(Consumer<String> handler) {
      warnings = requireNonNull(handler, "handler");
      return this;
    }

    /**
     * Checks everything.
     *
     * @throws RewordException for an unknown id, parameter or setting, or a bad value
     */
    public Transformer build() {
      return RewordException.translating(
          () ->
              new Transformer(
                  TransformSetup.pipeline(transforms.registry, steps, settings, warnings),
                  TransformSetup.extraText(settings),
                  seed));
    }
  }
}
