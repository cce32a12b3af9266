/** Which word tables and models reach a browser, and in what way. */
@NullMarked
package dev.reword.browser.tables;

import org.jspecify.annotations.NullMarked;
