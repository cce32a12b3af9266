package dev.reword.core.english;

/** A word or punctuation mark with its Penn tag. Offsets are those of the text that was read. */
public record TaggedToken(int start, int end, String word, String tag) {}
