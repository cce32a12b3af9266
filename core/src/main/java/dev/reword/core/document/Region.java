package dev.reword.core.document;

/** A stretch of a block's text that lies in a zone. */
public record Region(int start, int end, Zone zone) {}
