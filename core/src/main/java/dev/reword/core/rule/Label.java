package dev.reword.core.rule;

import java.util.Map;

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
    Map<String, Object> properties,
    String format,
    Place place) {}
