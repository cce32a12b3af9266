/** JSON and YAML as one tree, in which every value knows its place. Not API. */
@NullMarked
package dev.reword.formats.tree;

import org.jspecify.annotations.NullMarked;
