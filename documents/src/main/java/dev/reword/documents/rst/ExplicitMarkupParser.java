package dev.reword.documents.rst;

import dev.reword.core.document.IgnoreComments;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/**
 * Reads a block that starts with two dots: a footnote, target, substitution, directive or comment.
 */
final class ExplicitMarkupParser {
  private final String source;
  private final BodyParser bodies;
  private final BodyListener listener;
  private final BodyContext context;

  ExplicitMarkupParser(
      String source, BodyParser bodies, BodyListener listener, BodyContext context) {
    this.source = source;
    this.bodies = bodies;
    this.listener = listener;
    this.context = context;
  }

  /** Returns the line after the block. */
  int parse(Body body, int at, LineMarker marker) {
    SourceLine head = body.line(at).after(source, marker.end());
    boolean isAnonymous = marker.kind() == LineMarker.Kind.ANONYMOUS_TARGET;
    if (head.isBlank() && body.isBlank(at + 1)) {
      return at + 1;
    }
    int end = body.indentedEnd(at + 1);
    int paragraphEnd = at + 1;
    while (body.isIndented(paragraphEnd)) {
      paragraphEnd++;
    }
    int first = head.isBlank() ? Characters.NONE : source.charAt(head.start());
    if (isAnonymous || (first == '_' && !LineMarker.endsWord(source, head, head.start() + 1))) {
      target(joined(head, body, at, paragraphEnd), isAnonymous, head.start());
      return paragraphEnd;
    }
    int labelEnd = first == '[' ? footnoteLabelEnd(head) : -1;
    SourceLine call = first == '|' ? afterSubstitutionName(head) : head;
    int nameEnd = InlineEdges.nameEnd(source, call.start(), call.end());
    int colons = source.startsWith(" ", nameEnd) ? nameEnd + 1 : nameEnd;
    if (labelEnd >= 0) {
      // Docutils lays a footnote out as a table.
      bodies.parseElement("td", body.hanging(head.after(source, labelEnd), at, end), context);
    } else if (nameEnd > call.start()
        && source.startsWith("::", colons)
        && LineMarker.endsWord(source, call, colons + 2)) {
      new DirectiveParser(source, bodies, listener, context)
          .parse(
              Text.lower(source.substring(call.start(), nameEnd)),
              body.hanging(call.after(source, colons + 2), at, end));
    } else if (context.isProse()) {
      listener.comment(
          new IgnoreComments.Comment(
              joined(head, body, at, paragraphEnd),
              body.line(at).start(),
              commentEnd(body, at, end)));
    }
    return end;
  }

  /** An overline is taken in, so that the line after the comment is that of the title. */
  private int commentEnd(Body body, int at, int end) {
    if (body.isFlush(end)
        && LineMarker.isAdornment(source, body.line(end))
        && !body.isBlank(end + 1)) {
      return body.line(end).end();
    }
    int last = end - 1;
    while (last > at && body.isBlank(last)) {
      last--;
    }
    return body.line(last).end();
  }

  private void target(String text, boolean isAnonymous, int start) {
    if (isAnonymous) {
      listener.target("", text, start);
      return;
    }
    int from = text.startsWith("_`") ? Math.max(0, text.indexOf('`', 2)) : 0;
    for (int colon = text.indexOf(':', from); colon >= 0; colon = text.indexOf(':', colon + 1)) {
      boolean endsName = colon + 1 == text.length() || Characters.isSpace(text.charAt(colon + 1));
      if (endsName && !InlineEdges.isEscaped(text, colon)) {
        String name = from > 0 ? text.substring(2, from) : text.substring(1, colon);
        listener.target(
            name.equals("_") ? "" : ReferenceNames.normalised(name),
            Text.trim(text.substring(colon + 1)),
            start);
        return;
      }
    }
  }

  /** Where the label of a footnote or citation ends; -1 if the line starts with none. */
  private int footnoteLabelEnd(SourceLine head) {
    int end = InlineEdges.footnoteLabelEnd(source, head.start(), head.end());
    return end >= 0 && LineMarker.endsWord(source, head, end) ? end : -1;
  }

  private SourceLine afterSubstitutionName(SourceLine head) {
    for (int at = head.start() + 1; at < head.end(); at++) {
      if (source.charAt(at) == '|' && LineMarker.endsWord(source, head, at + 1)) {
        return head.after(source, at + 1);
      }
    }
    return head;
  }

  private String joined(SourceLine head, Body body, int at, int end) {
    StringBuilder text = new StringBuilder(head.of(source));
    for (int i = at + 1; i < end; i++) {
      text.append(' ').append(body.line(i).of(source));
    }
    return Text.trim(text.toString());
  }
}
