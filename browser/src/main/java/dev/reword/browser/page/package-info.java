/** doc The live page as a document type. Not API. */
@NullMarked
package dev.reword.browser.page;

import org.jspecify.annotations.NullMarked;
