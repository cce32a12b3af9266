/** The engine as TeaVM compiles it to JavaScript. Not API. */
@NullMarked
package dev.reword.browser;

import org.jspecify.annotations.NullMarked;
