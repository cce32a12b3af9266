package dev.reword.documents.rst;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.documents.rst.InlineMarkup.Kind;
import java.util.Set;

/** Tells what text in single backquotes is: a link, a reference or the content of a role. */
final class InterpretedText {
  private static final Set<String> LINK_ROLES = Set.of("ref", "doc");

  private InterpretedText() {}

  /** For markup that lies in {@code whole}, with {@code content} between its backquotes. */
  static InlineMarkup of(String text, Span whole, Span content) {
    String prefix = text.substring(whole.start(), content.start() - 1);
    String suffix = text.substring(content.end() + 1, whole.end());
    if (!prefix.isEmpty() && !suffix.isEmpty()) {
      return new InlineMarkup(Kind.OPAQUE, whole.start(), whole.end());
    }
    return suffix.startsWith("_")
        ? reference(text, whole, content, suffix.equals("_"))
        : role(text, whole, content, prefix + suffix);
  }

  private static InlineMarkup reference(String text, Span whole, Span content, boolean isNamed) {
    int open = content.end() - 2;
    while (open >= content.start() && !isBare(text, open, '<') && !isBare(text, open, '>')) {
      open--;
    }
    boolean hasTarget =
        open >= content.start()
            && text.charAt(open) == '<'
            && isBare(text, content.end() - 1, '>')
            && (open == content.start() || Characters.isSpace(text.charAt(open - 1)));
    if (!hasTarget) {
      return new InlineMarkup(
          isNamed ? Kind.REFERENCE : Kind.OPAQUE, whole.start(), whole.end(), content);
    }
    return withTarget(isNamed ? Kind.NAMED_LINK : Kind.LINK, text, whole, content, open, "");
  }

  /** Sphinx takes the first angle bracket for the start of the target, and docutils the last. */
  private static InlineMarkup role(String text, Span whole, Span content, String marked) {
    String name = marked.isEmpty() ? "" : Text.lower(marked.substring(1, marked.length() - 1));
    int open = content.start() + 1;
    while (open < content.end() && !isBare(text, open, '<')) {
      open++;
    }
    if (open >= content.end() || text.charAt(content.end() - 1) != '>') {
      return new InlineMarkup(Kind.ROLE, whole.start(), whole.end(), content, name, "");
    }
    boolean isLink =
        LINK_ROLES.contains(name.substring(name.lastIndexOf(':') + 1))
            && text.charAt(content.start()) != '!';
    return withTarget(isLink ? Kind.LINK : Kind.ROLE, text, whole, content, open, name);
  }

  private static InlineMarkup withTarget(
      Kind kind, String text, Span whole, Span content, int open, String role) {
    int textEnd = Text.skipBack(text, open, content.start(), Characters::isSpace);
    if (textEnd > content.start() && InlineEdges.isEscaped(text, textEnd)) {
      textEnd++;
    }
    return new InlineMarkup(
        textEnd == content.start() ? Kind.OPAQUE : kind,
        whole.start(),
        whole.end(),
        new Span(content.start(), textEnd),
        role,
        text.substring(open + 1, content.end() - 1));
  }

  private static boolean isBare(String text, int offset, char mark) {
    return text.charAt(offset) == mark && !InlineEdges.isEscaped(text, offset);
  }
}
