/** Sets the generator up from names and settings, and prints its text. Not API. */
@NullMarked
package dev.reword.generation;

import org.jspecify.annotations.NullMarked;
