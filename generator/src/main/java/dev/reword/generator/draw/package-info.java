/** doc Draws one sentence. Not API. */
@NullMarked
package dev.reword.generator.draw;

import org.jspecify.annotations.NullMarked;
