/** Finds the documents to work on, runs through them on all cores, and writes them. Not API. */
@NullMarked
package dev.reword.cli.files;

import org.jspecify.annotations.NullMarked;
