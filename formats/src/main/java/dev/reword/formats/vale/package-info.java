/** Vale's substitution and existence rules. Not API. */
@NullMarked
package dev.reword.formats.vale;

import org.jspecify.annotations.NullMarked;
