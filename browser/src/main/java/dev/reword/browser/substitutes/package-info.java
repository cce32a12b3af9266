/** What TeaVM compiles in the place of the few classes that only a JVM can run. */
@NullMarked
package dev.reword.browser.substitutes;

import org.jspecify.annotations.NullMarked;
