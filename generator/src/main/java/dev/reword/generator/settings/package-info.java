/** doc The settings of the generator and of transform pipelines. Not API. */
@NullMarked
package dev.reword.generator.settings;

import org.jspecify.annotations.NullMarked;
