/** What git's own files say of a folder: what it ignores, and what it tracks. Git is never run. */
@NullMarked
package dev.reword.git;

import org.jspecify.annotations.NullMarked;
