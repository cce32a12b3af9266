package dev.reword.documents.markdown;

import dev.reword.core.text.Span;

/** Emphasised or struck text in a block, and the source of its two delimiters. */
record Emphasis(int start, int end, Span opener, Span closer) {}
