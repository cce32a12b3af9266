/** doc Puts a userscript together, on the JVM. Not API. */
@NullMarked
package dev.reword.browser.userscript;

import org.jspecify.annotations.NullMarked;
