/** What the tests of several modules share. */
@NullMarked
package dev.reword.testing;

import org.jspecify.annotations.NullMarked;
