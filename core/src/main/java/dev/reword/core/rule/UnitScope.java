package dev.reword.core.rule;

import java.util.function.Predicate;

/**
 * Where a rule that reads units of text is on.
 *
 * @param files is given a document's absolute path with slashes, or else a bare name
 * @param spansDocument whether it may take a unit that is larger than a block
 */
public record UnitScope(
    Predicate<UnitPlace> places,
    boolean spansDocument,
    Predicate<String> files,
    Exclusions exclusions) {}
