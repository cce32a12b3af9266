/** The forms in which findings and changes are shown. Not API. */
@NullMarked
package dev.reword.cli.report;

import org.jspecify.annotations.NullMarked;
