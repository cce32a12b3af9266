package dev.reword.formats.reading;

import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.rule.RuleFault;
import dev.reword.formats.tree.Fields;
import java.util.Map;
import java.util.function.Consumer;

/** Compiles the patterns, hooks and suggestions of replaCy rules. Immutable. */
public interface ReplacyCompiler {
  /**
   * The settings that bear on suggestions.
   *
   * @param defaultMaxCount 0 for none
   * @param forms for each lemma, its forms by Penn tag, which override the inflector
   */
  record Options(
      int defaultMaxCount,
      boolean filtersSuggestions,
      int maxSuggestions,
      Map<String, Map<String, String>> forms) {}

  /**
   * Compiles one rule.
   *
   * @param warnings takes warnings about the rule, also later and from any thread
   * @throws RuleFault if the rule has faults
   */
  SpanPattern compile(Fields rule, Options options, Consumer<String> warnings);

  /** What a custom property is where a rule lacks it, if not the default for its type. */
  default Map<String, Object> propertyDefaults() {
    return Map.of();
  }
}
