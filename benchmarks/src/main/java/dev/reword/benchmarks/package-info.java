/** Measurements of speed and accuracy, run through {@code benchmarks/run}. Not API. */
@NullMarked
package dev.reword.benchmarks;

import org.jspecify.annotations.NullMarked;
