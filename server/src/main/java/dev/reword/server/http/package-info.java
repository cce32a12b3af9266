/** doc The HTTP API and the workbench. Not API. */
@NullMarked
package dev.reword.server.http;

import org.jspecify.annotations.NullMarked;
