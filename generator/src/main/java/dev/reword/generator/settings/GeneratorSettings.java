package dev.reword.generator.settings;

import static java.util.Objects.requireNonNull;

import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The settings of the generator. A later value replaces an earlier one. */
public final class GeneratorSettings {
  /** The settings that come as a pair, with min and max before these names. */
  public static final List<String> RANGES =
      List.of("WordsPerSentence", "SentencesPerParagraph", "Paragraphs");

  /** Keeps a slip of the keyboard from filling the memory with one paragraph. */
  private static final long LARGEST_COUNT = 100_000;

  private static final Map<String, Object> DEFAULTS = defaults();
  private static final List<String> MAY_BE_ZERO =
      List.of("maxPPChain", "maxAdjectivesPerNoun", "maxAdverbsPerVerb");
  private static final List<String> MAY_BE_EMPTY = List.of("hints", "modals", "subjectPronouns");

  private final Map<String, Object> given = new HashMap<>();

  private static Map<String, Object> defaults() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("type", "");
    all.put("tense", "mixed");
    all.put("hints", List.of());
    all.put("strictMode", false);
    for (SentenceType type : SentenceType.values()) {
      all.put(type.weightSetting(), type.usualWeight);
      if (type.rate != null) {
        all.put(type.rate, type.usualWeight / 100);
      }
    }
    all.put("relativeClauseRate", 0.10);
    all.put("builtinPatternWeight", 1.0);
    all.put("avgSentenceLength", 12.0);
    all.put("minWordsPerSentence", 5L);
    all.put("maxWordsPerSentence", 25L);
    all.put("minSentencesPerParagraph", 2L);
    all.put("maxSentencesPerParagraph", 7L);
    all.put("minParagraphs", 1L);
    all.put("maxParagraphs", 3L);
    all.put("maxPPChain", 2L);
    all.put("maxAdjectivesPerNoun", 2L);
    all.put("maxAdverbsPerVerb", 1L);
    all.put("maxSentenceAttempts", 25L);
    all.put("maxPhraseAttempts", 10L);
    all.put("determiners", words("the a this that these those some many several every each"));
    all.put("coordinators", words("and but or yet so"));
    all.put(
        "subordinators", words("because although if when while unless until after before since"));
    all.put(
        "transitions",
        words(
            "however therefore furthermore generally meanwhile moreover consequently nevertheless"));
    all.put("interjections", words("indeed certainly naturally oh well alas"));
    all.put("relatives", words("that which"));
    all.put("modals", words("can could may might must should will would"));
    all.put("subjectPronouns", words("I you he she it we they"));
    return Collections.unmodifiableMap(all);
  }

  private static List<String> words(String list) {
    return Text.split(list, ' ');
  }

  public static Set<String> names() {
    return DEFAULTS.keySet();
  }

  public static boolean isNumeric(String name) {
    return DEFAULTS.get(name) instanceof Number;
  }

  /** Takes a known setting as it is typed. */
  public void setText(String name, String text) {
    set(name, TypedValues.fromText(name, requireNonNull(DEFAULTS.get(name)), text));
  }

  /**
   * Takes a known setting.
   *
   * @throws RewordFault if the value is bad
   */
  public void set(String name, @Nullable Object raw) {
    Object value = TypedValues.checked(name, requireNonNull(DEFAULTS.get(name)), raw);
    String expected = unmetExpectation(name, value);
    if (expected != null) {
      throw TypedValues.fault(name, expected, value);
    }
    given.put(name, value);
  }

  /** Replaces the weights of all sentence types. One that is left out gets 0. */
  public void setTypeWeights(Map<String, Double> weights) {
    for (SentenceType type : SentenceType.values()) {
      given.put(type.weightSetting(), weights.getOrDefault(type.id, 0.0));
    }
  }

  private static @Nullable String unmetExpectation(String name, Object value) {
    if (value instanceof Long count) {
      long least = MAY_BE_ZERO.contains(name) ? 0 : 1;
      return count < least || count > LARGEST_COUNT
          ? "a number from " + least + " to " + LARGEST_COUNT
          : null;
    }
    if (value instanceof Double number) {
      if (name.endsWith("Rate")) {
        return number < 0 || number > 1 ? "a number from 0 to 1" : null;
      }
      int least = name.equals("avgSentenceLength") ? 1 : 0;
      return number < least ? least + " or more" : null;
    }
    if (value instanceof List<?> words) {
      boolean blank = words.stream().anyMatch(word -> Text.isBlank(word.toString()));
      return blank || (words.isEmpty() && !MAY_BE_EMPTY.contains(name)) ? "a list of words" : null;
    }
    List<String> allowed = name.equals("type") ? SentenceType.ids() : words("present past mixed");
    return value instanceof String && !allowed.contains(value)
        ? "one of " + String.join(", ", allowed)
        : null;
  }

  public boolean isGiven(String name) {
    return given.containsKey(name);
  }

  public double number(String name) {
    return ((Number) value(name)).doubleValue();
  }

  public int count(String name) {
    return ((Number) value(name)).intValue();
  }

  public boolean flag(String name) {
    return (Boolean) value(name);
  }

  public String text(String name) {
    return (String) value(name);
  }

  public List<String> texts(String name) {
    return ((List<?>) value(name)).stream().map(String::valueOf).toList();
  }

  /** The counts from {@code min} to {@code max}, both included. */
  public record Range(int min, int max) {
    public int draw(RandomGenerator random) {
      return min + (int) (random.nextDouble() * (max - min + 1));
    }
  }

  /**
   * The pair of settings minNAME and maxNAME. An end that is not given moves to meet the other.
   *
   * @throws RewordFault if both are given, and are out of order
   */
  public Range range(String name) {
    int min = count("min" + name);
    int max = count("max" + name);
    if (min > max && isGiven("min" + name) && isGiven("max" + name)) {
      throw new RewordFault("min" + name + " (" + min + ") is above max" + name + " (" + max + ")");
    }
    return isGiven("min" + name)
        ? new Range(min, Math.max(min, max))
        : new Range(Math.min(min, max), max);
  }

  /** The chance of each sentence type. */
  public Map<SentenceType, Double> typeChances() {
    Map<SentenceType, Double> chances = new EnumMap<>(SentenceType.class);
    SentenceType forced = SentenceType.named(text("type"));
    if (forced != null) {
      return Map.of(forced, 1.0);
    }
    Map<SentenceType, Double> weights = new EnumMap<>(SentenceType.class);
    for (SentenceType type : SentenceType.values()) {
      if (type.rate != null && isGiven(type.rate)) {
        chances.put(type, number(type.rate));
      } else {
        weights.put(type, number(type.weightSetting()));
      }
    }
    double rest = Math.max(0, 1 - sum(chances));
    double total = sum(weights);
    weights.forEach((type, weight) -> chances.put(type, total > 0 ? rest * weight / total : 0));
    if (total == 0) {
      chances.put(SentenceType.SIMPLE, rest);
    }
    return chances;
  }

  private static double sum(Map<SentenceType, Double> numbers) {
    return numbers.values().stream().reduce(0.0, Double::sum);
  }

  private Object value(String name) {
    return given.getOrDefault(name, requireNonNull(DEFAULTS.get(name)));
  }
}
