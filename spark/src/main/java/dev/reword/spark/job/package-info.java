/** The job that {@code spark-submit} runs. Not API. */
@NullMarked
package dev.reword.spark.job;

import org.jspecify.annotations.NullMarked;
