package dev.reword.core.document;

import dev.reword.core.document.IgnoreComments.Comment;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code textlint-disable} and {@code textlint-enable}, as far as they speak of prh. */
public final class TextlintComments {
  private static final String DISABLE = "textlint-disable";
  private static final String ENABLE = "textlint-enable";
  private static final int NEVER = Integer.MAX_VALUE;

  private TextlintComments() {}

  /** Whether prh is off at the end of a piece of plain text, given whether it is at the start. */
  public static boolean endsDisabled(String piece, boolean startsDisabled) {
    List<Comment> comments = new ArrayList<>(carriedOver(startsDisabled));
    comments.addAll(inPlainText(piece));
    List<IgnoredStretch> stretches = among(comments);
    return !stretches.isEmpty() && stretches.get(stretches.size() - 1).end() == NEVER;
  }

  /** Reads a piece of plain text, before which prh may have been switched off. */
  public static DocumentReader readerOfPiece(boolean startsDisabled) {
    return piece ->
        new Document(
            List.of(Block.plain(piece)), new IgnoreComments(piece, carriedOver(startsDisabled)));
  }

  /** The comments for textlint in a text that no parser has read. */
  static List<Comment> inPlainText(String text) {
    List<Comment> comments = new ArrayList<>();
    for (int open = text.indexOf("<!--"); open >= 0; open = text.indexOf("<!--", open + 1)) {
      int start = Text.skip(text, open + "<!--".length(), text.length(), Characters::isSpace);
      if (text.startsWith(DISABLE, start) || text.startsWith(ENABLE, start)) {
        int close = text.indexOf("-->", start);
        if (close < 0) {
          break;
        }
        comments.add(new Comment(text.substring(start, close), open, close + "-->".length()));
        open = close;
      }
    }
    return comments;
  }

  /** Where comments, which are in order, switch prh off. */
  static List<IgnoredStretch> among(List<Comment> comments) {
    List<IgnoredStretch> stretches = new ArrayList<>();
    int start = -1;
    for (Comment comment : comments) {
      if (start < 0 && says(DISABLE, comment)) {
        start = comment.start();
      } else if (start >= 0 && says(ENABLE, comment)) {
        stretches.add(new IgnoredStretch(start, comment.end()));
        start = -1;
      }
    }
    if (start >= 0) {
      stretches.add(new IgnoredStretch(start, NEVER));
    }
    return stretches;
  }

  private static List<Comment> carriedOver(boolean disabled) {
    return disabled ? List.of(new Comment(DISABLE, 0, 0)) : List.of();
  }

  private static boolean says(String command, Comment comment) {
    String text = Text.singleSpaced(Text.trim(comment.text())) + " ";
    if (!text.startsWith(command + " ")) {
      return false;
    }
    int remark = text.indexOf(" -- ");
    String names = text.substring(command.length(), remark < 0 ? text.length() : remark);
    return Text.isBlank(names)
        || Text.split(names, ',').stream()
            .map(Text::trim)
            .anyMatch(name -> name.equals("prh") || name.endsWith("/prh"));
  }
}
