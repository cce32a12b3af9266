/** Answers requests that are written in JSON, whatever carries them. Not API. */
@NullMarked
package dev.reword.requests;

import org.jspecify.annotations.NullMarked;
