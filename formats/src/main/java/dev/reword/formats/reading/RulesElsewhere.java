package dev.reword.formats.reading;

import java.util.List;

/**
 * Rules that a format has not read, since they are for other page addresses.
 *
 * @param count how many there are, without those that they include
 * @param includes the files whose rules they include
 * @param urls lists of patterns; the rules are on where one pattern of every list fits
 */
public record RulesElsewhere(
    String format, int count, List<String> includes, List<List<String>> urls) {}
