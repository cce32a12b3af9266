package dev.reword.core.engine;

import dev.reword.core.text.Edit;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A finding, and the means to fix it in any of the suggested ways.
 *
 * @param fix gives the source edits for the suggestion with an index; none if it cannot be written
 *     safely
 */
public record Review(Finding finding, IntFunction<List<Edit>> fix) {}
