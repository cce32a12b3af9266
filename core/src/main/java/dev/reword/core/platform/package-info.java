/** What the core needs from the JVM or the browser that it runs in. Not API. */
@NullMarked
package dev.reword.core.platform;

import org.jspecify.annotations.NullMarked;
