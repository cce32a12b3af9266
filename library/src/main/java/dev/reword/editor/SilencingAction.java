package dev.reword.editor;

import java.util.List;

/**
 * A way to be rid of a finding without changing its text.
 *
 * @param uri the file that it edits: the document, or that of its project
 */
public record SilencingAction(
    String title, EditorDiagnostic diagnostic, String uri, List<RangeEdit> edits) {}
