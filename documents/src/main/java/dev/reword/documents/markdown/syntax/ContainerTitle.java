package dev.reword.documents.markdown.syntax;

import org.commonmark.node.CustomBlock;

/** Prose on a line of markup, such as the title of an admonition. */
public final class ContainerTitle extends CustomBlock {}
