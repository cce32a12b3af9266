/** doc What the HTTP server and the language server share. Not API. */
@NullMarked
package dev.reword.server;

import org.jspecify.annotations.NullMarked;
