package dev.reword.core.english;

import java.util.List;

/**
 * How a rule that inflects has read its match.
 *
 * @param oldBase the rule's phrase that has matched, in its base form
 * @param form the form that it has in the sentence
 * @param spelt all forms of the phrase that are spelt so
 * @param split whether the match is a verb whose particle stands behind its object
 */
public record InflectedUse(
    String oldBase, String newBase, Form form, List<Form> spelt, boolean split) {
  /** Whether the match could be another form too, in which the new word would read otherwise. */
  public boolean isWrittenOtherwiseAs(Form other, Inflector inflector) {
    return spelt.contains(other)
        && !inflector.inflect(newBase, other).equals(inflector.inflect(newBase, form));
  }
}
