package dev.reword.editor;

/** New text for a stretch of an open document. */
public record RangeEdit(TextRange range, String text) {}
