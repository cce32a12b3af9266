package dev.reword.editor;

import org.jspecify.annotations.Nullable;

/**
 * A finding in a document, or a fault in a rule file.
 *
 * @param severityName that of a constant of {@link dev.reword.Severity}
 * @param ruleId null for a fault
 */
public record EditorDiagnostic(
    TextRange range, String message, String severityName, @Nullable String ruleId) {}
