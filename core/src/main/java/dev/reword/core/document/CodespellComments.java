package dev.reword.core.document;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds {@code codespell:ignore}, which counts after any punctuation mark. */
final class CodespellComments {
  private static final String MARKER = "codespell:ignore";

  private CodespellComments() {}

  /** The lines with such a comment, in order. */
  static List<IgnoredStretch> in(String text) {
    List<IgnoredStretch> stretches = new ArrayList<>();
    for (int at = text.indexOf(MARKER); at >= 0; ) {
      int start = Text.skipBack(text, at, 0, c -> !Characters.isLineBreak(c));
      int end = Lines.endOfLine(text, at);
      boolean ignoresAll = false;
      Set<String> words = new HashSet<>();
      for (; at >= 0 && at < end; at = text.indexOf(MARKER, at + 1)) {
        if (isComment(text, at, start)) {
          List<String> listed = wordsAfter(text, at + MARKER.length(), end);
          ignoresAll |= listed.isEmpty();
          words.addAll(listed);
        }
      }
      if (ignoresAll) {
        stretches.add(new IgnoredStretch(start, end));
      } else if (!words.isEmpty()) {
        stretches.add(
            new IgnoredStretch(start, end, (id, matched) -> words.contains(folded(matched))));
      }
    }
    return stretches;
  }

  private static boolean isComment(String text, int marker, int lineStart) {
    int markEnd = Text.skipBack(text, marker, lineStart, Characters::isSpace);
    int mark = Text.before(text, markEnd);
    return markEnd > lineStart
        && mark != '_'
        && !Characters.isLetterOrDigit(mark)
        && !Characters.isWord(Text.at(text, marker + MARKER.length()));
  }

  private static List<String> wordsAfter(String text, int from, int lineEnd) {
    List<String> words = new ArrayList<>();
    int start = Text.skip(text, from, lineEnd, Characters::isSpace);
    while (start < lineEnd && Characters.isLetterOrDigit(text.codePointAt(start))) {
      int end = Text.skip(text, start, lineEnd, CodespellComments::isInWord);
      // The hyphens of a closing "-->" may follow at once.
      words.add(folded(text.substring(start, Text.skipBack(text, end, start, c -> c == '-'))));
      int comma = Text.skip(text, end, lineEnd, Characters::isSpace);
      if (Text.at(text, comma) != ',') {
        break;
      }
      start = Text.skip(text, comma, lineEnd, c -> c == ',' || Characters.isSpace(c));
    }
    return words;
  }

  private static boolean isInWord(int c) {
    return Characters.isLetterOrDigit(c) || Characters.isApostrophe(c) || c == '_' || c == '-';
  }

  private static String folded(String word) {
    return Text.lower(word).replace('’', '\'');
  }
}
