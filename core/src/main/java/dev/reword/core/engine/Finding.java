package dev.reword.core.engine;

import dev.reword.core.rule.Label;
import dev.reword.core.text.Edit;
import java.util.List;

/**
 * A place that a rule objects to. Offsets count UTF-16 units of the source from 0, lines and
 * columns count from 1, and a byte order mark counts in neither.
 *
 * @param text the matched text as a reader sees it
 * @param edits the source edits for the first suggestion; none if it cannot be written safely
 */
public record Finding(
    Label rule,
    String message,
    int start,
    int end,
    int line,
    int column,
    String text,
    List<String> suggestions,
    List<Edit> edits) {}
