package dev.reword.formats.reading;

import java.util.Map;
import java.util.function.Predicate;

/**
 * What a rule file says about the documents around it. Paths are real and absolute, with slashes.
 *
 * @param isCovered whether any of its rules is for a file
 * @param isRuleMaterial whether a file or folder holds its rules and word lists, and so no document
 * @param types for some extensions, the extension as which their files are to be read
 */
public record CoveredDocuments(
    Predicate<String> isCovered, Predicate<String> isRuleMaterial, Map<String, String> types) {}
