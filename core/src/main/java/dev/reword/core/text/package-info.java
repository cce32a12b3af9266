/** Characters, offsets and edits: what every other package says about text. Not API. */
@NullMarked
package dev.reword.core.text;

import org.jspecify.annotations.NullMarked;
