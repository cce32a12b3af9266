/** Reads and writes files and streams safely, and says in plain words what failed. Not API. */
@NullMarked
package dev.reword.io;

import org.jspecify.annotations.NullMarked;
