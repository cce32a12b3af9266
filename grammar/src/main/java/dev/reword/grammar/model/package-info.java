/** NLP4J's tagger, on models that the build converts to flat tables. Not API. */
@NullMarked
package dev.reword.grammar.model;

import org.jspecify.annotations.NullMarked;
