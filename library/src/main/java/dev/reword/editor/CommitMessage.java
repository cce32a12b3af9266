package dev.reword.editor;

import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the message from what git puts around it in the file that it opens for a commit. */
final class CommitMessage {
  private static final Pattern FILE_NAME = Pattern.compile("[A-Z]+_(?:EDIT)?MSG|EDIT_DESCRIPTION");

  private static final Pattern SCISSORS = Pattern.compile("(?m)^(\\S+) -{24} >8 -{24}$");

  /** Git's instructions hold an empty comment, which shows what {@code core.commentChar} is. */
  private static final Pattern EMPTY_COMMENT = Pattern.compile("(?m)^([#;@!$%^&|:]|//)$");

  private static final Pattern DIFF = Pattern.compile("diff --(?:git|cc|combined) .*");
  private static final Pattern TRAILER = Pattern.compile("(?i)(?:[a-z-]+-by|cc|change-id): .*");

  private CommitMessage() {}

  static boolean isNamedAsOne(String fileName) {
    return FILE_NAME.matcher(fileName).matches();
  }

  /** The message at its own offsets: line feeds stand for comments, and the diff is cut off. */
  static String masked(String text) {
    String sign = commentSign(text);
    StringBuilder message = new StringBuilder(text);
    Lines lines = new Lines(text);
    for (int number = 1; number <= lines.count(); number++) {
      Span span = lines.span(number);
      String line = span.of(text);
      if (SCISSORS.matcher(line).matches() || DIFF.matcher(line).matches()) {
        return message.substring(0, span.start());
      }
      if (line.startsWith("#") || line.startsWith(sign) || TRAILER.matcher(line).matches()) {
        message.replace(span.start(), span.end(), "\n".repeat(span.length()));
      }
    }
    return message.toString();
  }

  private static String commentSign(String text) {
    Matcher scissors = SCISSORS.matcher(text);
    if (scissors.find()) {
      return scissors.group(1);
    }
    String sign = "#";
    for (Matcher empty = EMPTY_COMMENT.matcher(text); empty.find(); ) {
      sign = empty.group(1);
    }
    return sign;
  }
}
