package dev.reword.documents.html;

import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;

/** Reads an HTML document or fragment. */
public final class HtmlReader implements DocumentReader {
  @Override
  public Document read(String source) {
    Prose prose = new Prose(source);
    new HtmlWalker(prose, source, 0, HtmlSyntax.DOCUMENT).walk();
    return prose.toDocument();
  }
}
