/** doc The patterns, hooks and suggestions of replaCy rules. Not API. */
@NullMarked
package dev.reword.grammar.replacy;

import org.jspecify.annotations.NullMarked;
