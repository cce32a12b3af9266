/** codespell's dictionaries of misspellings. Not API. */
@NullMarked
package dev.reword.formats.codespell;

import org.jspecify.annotations.NullMarked;
