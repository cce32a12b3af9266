/** Gets rule files from paths, addresses and packs, and compiles them for the JVM. Not API. */
@NullMarked
package dev.reword.loading;

import org.jspecify.annotations.NullMarked;
