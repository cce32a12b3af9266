/** The commands, their options and their help. Not API. */
@NullMarked
package dev.reword.cli.commands;

import org.jspecify.annotations.NullMarked;
