/** Match syntax: compromise's pattern language over words and their grammar. Not API. */
@NullMarked
package dev.reword.grammar.matchsyntax;

import org.jspecify.annotations.NullMarked;
