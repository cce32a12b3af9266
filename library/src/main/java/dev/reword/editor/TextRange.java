package dev.reword.editor;

/** A stretch of a document as editors give it. Lines and columns count from 0, in UTF-16 units. */
public record TextRange(int startLine, int startColumn, int endLine, int endColumn) {}
