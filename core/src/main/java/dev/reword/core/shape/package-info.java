/** Fits replacements to the text around them: capitals, articles and spaces. Not API. */
@NullMarked
package dev.reword.core.shape;

import org.jspecify.annotations.NullMarked;
