/** The readers that Jazzer is run on, and the inputs that it starts from. */
@NullMarked
package dev.reword.benchmarks.fuzz;

import org.jspecify.annotations.NullMarked;
