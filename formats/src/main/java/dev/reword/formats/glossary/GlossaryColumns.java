package dev.reword.formats.glossary;

import java.util.Map;

/**
 * Where the values of a row stand. A column that is not there is -1.
 *
 * @param ruleKeys the columns that set further keys of a native rule
 */
record GlossaryColumns(
    int source, int target, int sourceLanguage, int targetLanguage, Map<String, Integer> ruleKeys) {
  /** As in DeepL's glossaries. */
  static final GlossaryColumns WITHOUT_HEADER = new GlossaryColumns(0, 1, 2, 3, Map.of());
}
