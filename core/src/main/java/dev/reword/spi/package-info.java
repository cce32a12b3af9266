/** doc What a program implements to extend Reword, and the values that it is handed. */
@NullMarked
package dev.reword.spi;

import org.jspecify.annotations.NullMarked;
