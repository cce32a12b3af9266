/** What every rule format is given to work with, and what it has to offer. Not API. */
@NullMarked
package dev.reword.formats.reading;

import org.jspecify.annotations.NullMarked;
