/** doc Generates English from lexicons. Not API. */
@NullMarked
package dev.reword.generator;

import org.jspecify.annotations.NullMarked;
