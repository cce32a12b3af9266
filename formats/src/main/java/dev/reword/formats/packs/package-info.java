/** doc The rule packs that Reword comes with. Not API. */
@NullMarked
package dev.reword.formats.packs;

import org.jspecify.annotations.NullMarked;
