/** Reword beside other tools, on the same input in the same run. */
@NullMarked
package dev.reword.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
