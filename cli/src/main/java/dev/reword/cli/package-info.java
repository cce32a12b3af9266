/** The two ways into the command line: as a process, and as a tool inside a JVM. Not API. */
@NullMarked
package dev.reword.cli;

import org.jspecify.annotations.NullMarked;
