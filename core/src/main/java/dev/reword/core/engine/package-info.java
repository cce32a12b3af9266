/** The one road: from a rule set and a document to findings and edits. Not API. */
@NullMarked
package dev.reword.core.engine;

import org.jspecify.annotations.NullMarked;
