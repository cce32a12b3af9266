/** The rule files of prh, the proofreading helper. Not API. */
@NullMarked
package dev.reword.formats.prh;

import org.jspecify.annotations.NullMarked;
