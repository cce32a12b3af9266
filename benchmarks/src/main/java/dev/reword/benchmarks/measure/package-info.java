/** What the measurements share: their text, JMH, and the other tools. */
@NullMarked
package dev.reword.benchmarks.measure;

import org.jspecify.annotations.NullMarked;
