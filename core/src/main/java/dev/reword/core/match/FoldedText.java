package dev.reword.core.match;

import dev.reword.core.text.OffsetMap;

/**
 * Text in the form in which phrases are compared.
 *
 * @param map from offsets in {@code text} to offsets in the text that was folded
 */
record FoldedText(String text, OffsetMap map) {}
