/** Documents as the engine sees them: blocks of decoded text, cut into runs. Not API. */
@NullMarked
package dev.reword.core.document;

import org.jspecify.annotations.NullMarked;
