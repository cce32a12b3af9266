/** Finds the verbs that must follow a subject whose number changes. Not API. */
@NullMarked
package dev.reword.core.agreement;

import org.jspecify.annotations.NullMarked;
