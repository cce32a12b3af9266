/** Tells "his" and "her" as owners from the same words on their own. Not API. */
@NullMarked
package dev.reword.grammar.pronouns;

import org.jspecify.annotations.NullMarked;
