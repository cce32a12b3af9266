/** The YAML or TOML with which the pages of a site start. */
@NullMarked
package dev.reword.documents.frontmatter;

import org.jspecify.annotations.NullMarked;
