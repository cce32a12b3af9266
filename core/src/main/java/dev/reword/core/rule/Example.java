package dev.reword.core.rule;

import org.jspecify.annotations.Nullable;

/** A plain text, and what its rule alone must make of it; null if it must find nothing there. */
public record Example(String input, @Nullable String output, Place place) {}
