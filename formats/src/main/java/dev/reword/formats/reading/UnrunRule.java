package dev.reword.formats.reading;

import dev.reword.core.rule.FilePosition;

/** A sound rule of a kind that Reword leaves to the tool for which it was written. */
public record UnrunRule(String id, String kind, FilePosition place) {}
