/** Joins the engine with the tagger and the reasons for doubt that need it. Not API. */
@NullMarked
package dev.reword.grammar.engine;

import org.jspecify.annotations.NullMarked;
