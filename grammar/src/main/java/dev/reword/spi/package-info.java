/** doc What a program implements to extend replaCy rules. */
@NullMarked
package dev.reword.spi;

import org.jspecify.annotations.NullMarked;
