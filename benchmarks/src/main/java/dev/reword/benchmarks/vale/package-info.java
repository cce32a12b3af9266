/** Runs Vale and Reword on the same Vale projects, and compares their findings and their times. */
@NullMarked
package dev.reword.benchmarks.vale;

import org.jspecify.annotations.NullMarked;
