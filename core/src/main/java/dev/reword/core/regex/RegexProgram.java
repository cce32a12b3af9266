package dev.reword.core.regex;

import java.util.List;
import java.util.Set;

/**
 * A compiled pattern.
 *
 * @param registerCount the first registers hold the start and end of each group
 */
record RegexProgram(
    List<RegexStep> steps,
    int entry,
    int groupCount,
    int registerCount,
    MatchStart start,
    Set<RegexFlag> flags) {}
