/** Prints the results of runs for people and for other programs. Not API. */
@NullMarked
package dev.reword.report;

import org.jspecify.annotations.NullMarked;
