package dev.reword.learning.sources;

import dev.reword.core.text.Text;
import dev.reword.documents.DocumentFormat;
import dev.reword.learning.edits.TextVersions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the prose in a piece of a document, which may start in the middle of a block of code. */
final class HunkProse {
  private static final Pattern FENCE = Pattern.compile("\\s*+(```++|~~~++)(.*+)", Pattern.DOTALL);
  private static final Pattern CODE =
      Pattern.compile("[{}]|;\\s*+(?:$|\\w++[(=.])|[\\w\\])]\\s?[:!=+-]?=|\\w\\(\\)|::|=>|^\\$ ");

  private HunkProse() {}

  static List<String> of(List<String> lines, DocumentFormat format, boolean startsFile) {
    boolean hasFences = format == DocumentFormat.MARKDOWN || format == DocumentFormat.MDX;
    List<String> kept = startsFile || !hasFences ? lines : afterOpenCode(lines);
    List<String> paragraphs =
        TextVersions.paragraphsOf(String.join("\n", kept) + "\n", format.reader());
    if (!startsFile && format != DocumentFormat.TEXT) {
      paragraphs.removeIf(paragraph -> CODE.matcher(paragraph).find());
    }
    return paragraphs;
  }

  /** A bare fence with text right above it and none right below it closes a block. */
  private static List<String> afterOpenCode(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      Matcher fence = FENCE.matcher(lines.get(i));
      if (fence.matches()) {
        boolean closes =
            Text.isBlank(fence.group(2))
                && (i == 0 || !Text.isBlank(lines.get(i - 1)))
                && (i == lines.size() - 1 || Text.isBlank(lines.get(i + 1)));
        return closes ? lines.subList(i + 1, lines.size()) : lines;
      }
    }
    return lines;
  }
}
