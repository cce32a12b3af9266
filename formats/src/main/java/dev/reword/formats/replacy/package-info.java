/** doc Reads replaCy's {@code match_dict.json}. Not API. */
@NullMarked
package dev.reword.formats.replacy;

import org.jspecify.annotations.NullMarked;
