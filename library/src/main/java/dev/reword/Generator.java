package dev.reword;

import static java.util.Objects.requireNonNull;

import dev.reword.generator.GeneratorOptions;
import dev.reword.generator.GeneratorSetup;
import dev.reword.generator.OutputSentence;
import dev.reword.generator.TextComposer;
import dev.reword.generator.TextLength;
import dev.reword.loading.TransformSetup;
import dev.reword.spi.GeneratedSentence;
import dev.reword.spi.WordSource;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Generates grammatical English nonsense. Each call makes a text of its own and moves the random
 * stream on, so a generator is for one thread.
 *
 * <pre>{@code
 * Generator generator = Generator.builder().lexicon(Lexicon.builtIn("fable")).seed(7).build();
 * String text = generator.paragraphs(3);
 * }</pre>
 *
 * <p>Its methods throw {@link RewordException} if an invariant cannot be met, or under {@code
 * strictMode} a hard constraint.
 */
public final class Generator {
  private final TextComposer composer;

  private Generator(TextComposer composer) {
    this.composer = composer;
  }

  /** Starts with the built-in vocabulary, the default settings and a random seed. */
  public static Builder builder() {
    return new Builder();
  }

  /** One sentence. */
  public String sentence() {
    return text(TextLength.Measure.SENTENCES, 1);
  }

  /** One paragraph. */
  public String paragraph() {
    return paragraphs(1);
  }

  /** So many paragraphs, with an empty line between them. */
  public String paragraphs(int count) {
    return text(TextLength.Measure.PARAGRAPHS, count);
  }

  /** From {@code minParagraphs} to {@code maxParagraphs} paragraphs. */
  public String text() {
    return text(TextLength.Measure.SETTINGS, 1);
  }

  /** Whole sentences, as near to so many code points as they can come without passing that. */
  public String characters(int most) {
    return text(TextLength.Measure.CHARACTERS, most);
  }

  /** Hands over so many sentences, one by one, without keeping them. */
  public void sentences(long count, Consumer<String> receiver) {
    compose(
        TextLength.Measure.SENTENCES,
        count,
        paragraph -> receiver.accept(OutputSentence.join(paragraph)));
  }

  /** So many sentences with their traces, each a paragraph of its own. */
  public List<GeneratedSentence> traceSentences(int count) {
    return traces(TextLength.Measure.SENTENCES, count);
  }

  /** The sentences of so many paragraphs, with their traces. */
  public List<GeneratedSentence> traceParagraphs(int count) {
    return traces(TextLength.Measure.PARAGRAPHS, count);
  }

  private String text(TextLength.Measure measure, long count) {
    StringJoiner text = new StringJoiner("\n\n");
    compose(measure, count, paragraph -> text.add(OutputSentence.join(paragraph)));
    return text.toString();
  }

  private List<GeneratedSentence> traces(TextLength.Measure measure, long count) {
    List<GeneratedSentence> traces = new ArrayList<>();
    compose(measure, count, paragraph -> paragraph.forEach(line -> traces.add(line.trace())));
    return traces;
  }

  private void compose(
      TextLength.Measure measure, long count, Consumer<List<OutputSentence>> receiver) {
    RewordException.translating(
        () -> {
          composer.compose(new TextLength(measure, count), receiver);
          return count;
        });
  }

  /** Collects what a generator is made from. Nothing is checked before {@link #build}. */
  public static final class Builder {
    private final GeneratorOptions options = new GeneratorOptions(TransformSetup.registry());
    private long seed = ThreadLocalRandom.current().nextLong();
    private @Nullable RandomGenerator random;
    private Consumer<String> warnings = Warnings.LOGGED;

    private Builder() {}

    /** Sets the lexicon. */
    public Builder lexicon(Lexicon lexicon) {
      options.lexicon = lexicon.file;
      return this;
    }

    /**
     * Chooses an archetype in place of the lexicon's first. The name {@code default} means none.
     */
    public Builder archetype(String name) {
      options.archetype = requireNonNull(name, "name");
      return this;
    }

    /** Makes the output repeatable. */
    public Builder seed(long newSeed) {
      seed = newSeed;
      return this;
    }

    /** Draws sentences from this source. The transforms still follow the seed. */
    public Builder random(RandomGenerator source) {
      random = requireNonNull(source, "source");
      return this;
    }

    /** Gives a setting as {@code --set} does. It wins over the archetype. */
    public Builder setting(String name, String value) {
      options.settings.put(requireNonNull(name, "name"), requireNonNull(value, "value"));
      return this;
    }

    /** Gives a setting that the archetype may override. */
    public Builder baseSetting(String name, String value) {
      options.baseSettings.put(requireNonNull(name, "name"), requireNonNull(value, "value"));
      return this;
    }

    /** Sets the steps that replace the lexicon's, or with {@code mergeMode=append} follow them. */
    public Builder transform(String... ids) {
      options.steps = TransformSetup.steps(List.of(ids));
      return this;
    }

    /** Sets the transforms that ids can name. */
    public Builder transforms(Transforms registry) {
      options.transforms = registry.registry;
      return this;
    }

    /**
     * Registers a check that {@code customFn} can name. A constraint gives it the occurrences in
     * lower case; an invariant gives it one text, the unit as printed.
     */
    public Builder check(String name, Predicate<List<String>> check) {
      options.checks.put(requireNonNull(name, "name"), requireNonNull(check, "check"));
      return this;
    }

    /** Takes words from this source where the built-in vocabulary would serve. */
    public Builder words(WordSource source) {
      options.words = requireNonNull(source, "source");
      return this;
    }

    /** Passes each sentence through rules, after the transforms. */
    public Builder rewriter(Rewriter rewriter) {
      options.finish = text -> rewriter.apply(text, DocumentType.TEXT);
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
     * @throws RewordException with all errors of the lexicon, or for a bad setting
     */
    public Generator build() {
      GeneratorSetup setup =
          RewordException.translating(() -> new GeneratorSetup(options, warnings));
      return new Generator(
          new TextComposer(
              setup, random != null ? random : new SplittableRandom(seed), seed, warnings));
    }
  }
}
