/** doc Restyles text word by word. Not API. */
@NullMarked
package dev.reword.core.transform;

import org.jspecify.annotations.NullMarked;
