/**
 * The application layer: which rules and documents a folder has, and the runs that check, search
 * and rewrite them. {@link dev.reword.Project} offers it to programs. Not API.
 */
@NullMarked
package dev.reword.project;

import org.jspecify.annotations.NullMarked;
