/** The one rule model, into which every rule format is translated. Not API. */
@NullMarked
package dev.reword.core.rule;

import org.jspecify.annotations.NullMarked;
