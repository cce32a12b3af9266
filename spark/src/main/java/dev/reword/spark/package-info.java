/** Reword's functions for Apache Spark. Start at {@link dev.reword.spark.RewordFunctions}. */
@NullMarked
package dev.reword.spark;

import org.jspecify.annotations.NullMarked;
