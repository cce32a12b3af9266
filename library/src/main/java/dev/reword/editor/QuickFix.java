package dev.reword.editor;

import java.util.List;

/**
 * One suggestion of a finding, ready to be made.
 *
 * @param preferred whether it is the one that fixing all would make
 */
public record QuickFix(
    String title, EditorDiagnostic diagnostic, boolean preferred, List<RangeEdit> edits) {}
