package dev.reword.documents.asciidoc;

import dev.reword.core.document.IgnoreComments;
import dev.reword.core.text.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the comments for Vale, which sees only those that pass through to the HTML. */
final class PassthroughComments {
  private static final String COMMENT = "<!--(\\s*+vale [^\\r\\n]{1,500}?)-->";
  private static final Pattern IN_HTML = Pattern.compile(COMMENT);
  private static final Pattern IN_TEXT =
      Pattern.compile("(?<![\\\\+])(?:pass:\\[|\\+\\+\\+) *+" + COMMENT);

  private PassthroughComments() {}

  /** Adds those of a passthrough block. */
  static void addInHtml(DocumentState document, Span html) {
    add(IN_HTML, document, html);
  }

  /** Adds those in the inline passthroughs of all passages. */
  static void addInPassages(DocumentState document) {
    if (document.source().contains("<!--")) {
      for (Passage passage : document.passages()) {
        if (passage.kind() != Passage.Kind.LINKS_ONLY) {
          add(IN_TEXT, document, passage.content());
        }
      }
    }
  }

  private static void add(Pattern pattern, DocumentState document, Span stretch) {
    Matcher comment = pattern.matcher(document.source()).region(stretch.start(), stretch.end());
    while (comment.find()) {
      String text = comment.group(1).replace("\\]", "]");
      document.comments().add(new IgnoreComments.Comment(text, comment.start(), comment.end()));
    }
  }
}
