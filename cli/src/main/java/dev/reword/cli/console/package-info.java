/** The standard streams, and what is shown on a terminal. Not API. */
@NullMarked
package dev.reword.cli.console;

import org.jspecify.annotations.NullMarked;
