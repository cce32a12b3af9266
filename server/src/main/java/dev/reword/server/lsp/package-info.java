/** doc The language server. Not API. */
@NullMarked
package dev.reword.server.lsp;

import org.jspecify.annotations.NullMarked;
