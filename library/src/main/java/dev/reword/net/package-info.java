/** Makes HTTP requests, directly or through the proxy that the environment names. */
@NullMarked
package dev.reword.net;

import org.jspecify.annotations.NullMarked;
