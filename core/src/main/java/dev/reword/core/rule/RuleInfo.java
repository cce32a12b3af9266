package dev.reword.core.rule;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How findings and messages speak of a rule.
 *
 * @param format the name of the rule's format, for listings only
 * @param properties the format's own extras, as JSON values
 */
public record RuleInfo(
    String id,
    FindingMessage message,
    RuleSeverity severity,
    Map<String, @Nullable Object> properties,
    String format,
    FilePosition place) {

  /** A warning in the default words. */
  public RuleInfo(String id, String format, FilePosition place) {
    this(id, FindingMessage.DEFAULT, RuleSeverity.WARNING, Map.of(), format, place);
  }

  public RuleInfo withProperties(Map<String, @Nullable Object> newProperties) {
    return new RuleInfo(id, message, severity, newProperties, format, place);
  }
}
