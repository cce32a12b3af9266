/** Glossaries in CSV and TSV. Not API. */
@NullMarked
package dev.reword.formats.glossary;

import org.jspecify.annotations.NullMarked;
