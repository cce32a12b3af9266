package dev.reword;

import static java.util.Objects.requireNonNull;

import dev.reword.generator.Composer;
import dev.reword.generator.Extent;
import dev.reword.generator.Line;
import dev.reword.generator.Order;
import dev.reword.generator.Recipe;
import dev.reword.spi.GeneratedSentence;
import dev.reword.spi.WordSource;
import dev.reword.wiring.Restyling;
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
  private final Composer composer;

  private Generator(Composer composer) {
    this.composer = composer;
  }

  /** Starts with the built-in vocabulary, the default settings and a random seed. */
  public static Builder builder() {
    return new Builder();
  }

  /** One sentence. */
  public String sentence() {
    return text(Extent.Measure.SENTENCES, 1);
  }

  /** One paragraph. */
  public String paragraph() {
    return paragraphs(1);
  }

  /** So many paragraphs, with an empty line between them. */
  public String paragraphs(int count) {
    return text(Extent.Measure.PARAGRAPHS, count);
  }

  /** From {@code minParagraphs} to {@code maxParagraphs} paragraphs. */
  public String text() {
    return text(Extent.Measure.SETTINGS, 1);
  }

  /** Whole sentences, as near to so many code points as they can come without passing that. */
  public String characters(int most) {
    return text(Extent.Measure.CHARACTERS, most);
  }

  /** Hands over so many sentences, one by one, without keeping them. */
  public void sentences(long count, Consumer<String> receiver) {
    compose(Extent.Measure.SENTENCES, count, paragraph -> receiver.accept(Line.join(paragraph)));
  }

  /** So many sentences with their traces, each a paragraph of its own. */
  public List<GeneratedSentence> traceSentences(int count) {
    return traces(Extent.Measure.SENTENCES, count);
  }

  /** The sentences of so many paragraphs, with their traces. */
  public List<GeneratedSentence> traceParagraphs(int count) {
    return traces(Extent.Measure.PARAGRAPHS, count);
  }

  private String text(Extent.Measure measure, long count) {
    StringJoiner text = new StringJoiner("\n\n");
    compose(measure, count, paragraph -> text.add(Line.join(paragraph)));
    return text.toString();
  }

  private List<GeneratedSentence> traces(Extent.Measure measure, long count) {
    List<GeneratedSentence> traces = new ArrayList<>();
    compose(measure, count, paragraph -> paragraph.forEach(line -> traces.add(line.trace())));
    return traces;
  }

  private void compose(Extent.Measure measure, long count, Consumer<List<Line>> receiver) {
    RewordException.translating(
        () -> {
          composer.compose(new Extent(measure, count), receiver);
          return count;
        });
  }

  /** Collects what a generator is made from. Nothing is checked before {@link #build}. */
  public static final class Builder {
    private final Order order = new Order(Restyling.registry());
    private long seed = ThreadLocalRandom.current().nextLong();
    private @Nullable RandomGenerator random;
    private Consumer<String> warnings = Warnings.LOGGED;

    private Builder() {}

    /** Sets the lexicon. */
    public Builder lexicon(Lexicon lexicon) {
      order.lexicon = lexicon.file;
      return this;
    }

    /**
     * Chooses an archetype in place of the lexicon's first. The name {@code default} means none.
     */
    public Builder archetype(String name) {
      order.archetype = requireNonNull(name, "name");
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
      order.settings.put(requireNonNull(name, "name"), requireNonNull(value, "value"));
      return this;
    }

    /** Gives a setting that the archetype may override. */
    public Builder baseSetting(String name, String value) {
      order.baseSettings.put(requireNonNull(name, "name"), requireNonNull(value, "value"));
      return this;
    }

    /** Sets the steps that replace the lexicon's, or with {@code mergeMode=append} follow them. */
    public Builder transform(String... ids) {
      order.steps = Restyling.steps(List.of(ids));
      return this;
    }

    /** Sets the transforms that ids can name. */
    public Builder transforms(Transforms registry) {
      order.transforms = registry.registry;
      return this;
    }

    /**
     * Registers a check that {@code customFn} can name. A constraint gives it the occurrences in
     * lower case; an invariant gives it one text, the unit as printed.
     */
    public Builder check(String name, Predicate<List<String>> check) {
      order.checks.put(requireNonNull(name, "name"), requireNonNull(check, "check"));
      return this;
    }

    /** Takes words from this source where the built-in vocabulary would serve. */
    public Builder words(WordSource source) {
      order.words = requireNonNull(source, "source");
      return this;
    }

    /** Passes each sentence through rules, after the transforms. */
    public Builder rewriter(Rewriter rewriter) {
      order.finish = text -> rewriter.apply(text, DocumentType.TEXT);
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
      Recipe recipe = RewordException.translating(() -> new Recipe(order, warnings));
      return new Generator(
          new Composer(
              recipe, random != null ? random : new SplittableRandom(seed), seed, warnings));
    }
  }
}
