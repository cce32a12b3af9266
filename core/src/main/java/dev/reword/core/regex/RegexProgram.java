package dev.reword.core.regex;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled pattern.
 *
 * @param registerCount the first registers hold the start and end of each group
 * @param firstCharacters what a match can start with; null if it can be empty
 */
record RegexProgram(
    List<RegexStep> steps,
    int entry,
    int groupCount,
    int registerCount,
    @Nullable CharSet firstCharacters,
    Set<RegexFlag> flags) {}
