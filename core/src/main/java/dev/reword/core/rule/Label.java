package dev.reword.core.rule;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How findings and messages speak of a rule.
 *
 * @param format the name of the rule's format, for listings only
 * @param properties the format's own extras, as JSON values
 */
public record Label(
    String id,
    Message message,
    Severity severity,
    Map<String, @Nullable Object> properties,
    String format,
    Place place) {

  /** A warning in the default words. */
  public Label(String id, String format, Place place) {
    this(id, Message.DEFAULT, Severity.WARNING, Map.of(), format, place);
  }

  public Label withProperties(Map<String, @Nullable Object> newProperties) {
    return new Label(id, message, severity, newProperties, format, place);
  }
}
