package dev.reword.core.shape;

import dev.reword.core.rule.ReplacementText;

/**
 * A replacement, shaped for its place.
 *
 * @param wording the replacement before shaping, which tells how it sounds
 */
public record Suggestion(String text, ReplacementText wording) {}
