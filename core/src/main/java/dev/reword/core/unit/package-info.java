/** Rules that read a sentence, a heading or another unit of text as a whole, with code masked. */
@NullMarked
package dev.reword.core.unit;

import org.jspecify.annotations.NullMarked;
