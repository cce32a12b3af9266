package dev.reword.documents.markdown.syntax;

import org.commonmark.node.CustomNode;
import org.commonmark.node.Delimited;
import org.commonmark.node.Node;
import org.commonmark.node.Nodes;
import org.commonmark.node.SourceSpans;
import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;

/** Text between {@code ==}. */
final class Highlight extends CustomNode implements Delimited {
  private static final String DELIMITER = "==";

  @Override
  public String getOpeningDelimiter() {
    return DELIMITER;
  }

  @Override
  public String getClosingDelimiter() {
    return DELIMITER;
  }

  static final class Processor implements DelimiterProcessor {
    @Override
    public char getOpeningCharacter() {
      return '=';
    }

    @Override
    public char getClosingCharacter() {
      return '=';
    }

    @Override
    public int getMinLength() {
      return DELIMITER.length();
    }

    @Override
    public int process(DelimiterRun opening, DelimiterRun closing) {
      int length = DELIMITER.length();
      if (opening.length() != length || closing.length() != length) {
        return 0;
      }
      Highlight highlight = new Highlight();
      SourceSpans spans = SourceSpans.empty();
      spans.addAllFrom(opening.getOpeners(length));
      for (Node inside : Nodes.between(opening.getOpener(), closing.getCloser())) {
        highlight.appendChild(inside);
        spans.addAll(inside.getSourceSpans());
      }
      spans.addAllFrom(closing.getClosers(length));
      highlight.setSourceSpans(spans.getSourceSpans());
      opening.getOpener().insertAfter(highlight);
      return length;
    }
  }
}
