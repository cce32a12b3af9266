/** Proposes rules, tries them with the engine, and chooses among them. Not API. */
@NullMarked
package dev.reword.learning.rules;

import org.jspecify.annotations.NullMarked;
