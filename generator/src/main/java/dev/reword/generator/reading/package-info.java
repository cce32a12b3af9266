/** doc Reads and validates lexicons. Not API. */
@NullMarked
package dev.reword.generator.reading;

import org.jspecify.annotations.NullMarked;
