/** Rules that run one after another, each on the output of the one before. Not API. */
@NullMarked
package dev.reword.core.chain;

import org.jspecify.annotations.NullMarked;
