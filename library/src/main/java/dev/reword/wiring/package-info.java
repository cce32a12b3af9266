/** Connects the engine to the JVM: its files, its Unicode data and the tagger. Not API. */
@NullMarked
package dev.reword.wiring;

import org.jspecify.annotations.NullMarked;
