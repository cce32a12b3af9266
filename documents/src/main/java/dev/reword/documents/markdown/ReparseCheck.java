package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.documents.frontmatter.FrontMatter;
import dev.reword.documents.html.CollectedProse;
import dev.reword.documents.inline.Emphasis;
import dev.reword.documents.inline.ReparseBudget;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses an edited block again, to see that it reads as intended. Whether a character is markup
 * depends on so much around it that only the parser can tell. For one document and one thread.
 */
final class ReparseCheck {
  private static final Pattern CONTINUATION = Pattern.compile("(\\r\\n?|\\n)[ \\t>]*");
  private static final Pattern LABEL = Pattern.compile("\\[([^\\[\\]]{1,999})]");

  private final Set<String> definedLabels = new HashSet<>();
  private final boolean isMdx;
  private final ReparseBudget budget;

  ReparseCheck(int documentLength, boolean isMdx) {
    this.isMdx = isMdx;
    budget = new ReparseBudget(documentLength);
  }

  boolean isMdx() {
    return isMdx;
  }

  /** Notes a link or footnote label that the document defines. */
  void define(String label) {
    definedLabels.add(normalised(label));
  }

  /** Whether there is any budget left for a block of this length. */
  boolean canRead(int length) {
    return budget.covers(length);
  }

  /** Whether {@code content}, as a block of its own, has the expected text and emphases. */
  boolean reads(LeafBlock leaf, String content, String expected, List<Emphasis> emphases) {
    budget.spend(content.length());
    String lines = CONTINUATION.matcher(content).replaceAll("\n");
    StringBuilder document = new StringBuilder(leaf.alone(lines));
    for (Matcher label = LABEL.matcher(lines); label.find(); ) {
      if (definedLabels.contains(normalised(label.group(1)))) {
        document
            .append("\n\n")
            .append(label.group())
            .append(label.group(1).startsWith("^") ? ":" : ": x");
      }
    }
    if (Text.isBlank(lines)) {
      return leaf.mayBeEmpty();
    }
    BlockWalker walker = new BlockWalker(new CollectedProse(document.toString()), isMdx);
    List<Block> blocks = walker.walk(FrontMatter.NONE).blocks();
    boolean sameText =
        blocks.isEmpty()
            ? Text.all(expected, c -> Characters.isSpace(c) || c == Characters.OBJECT)
            : blocks.size() == 1 && spaced(blocks.get(0).text()).equals(spaced(expected));
    return sameText && walker.lastOutline().equals(BlockWalker.outline(leaf, emphases));
  }

  /** A space of the new text may be written as the old gap, such as a no-break space. */
  private static String spaced(String text) {
    char[] chars = text.toCharArray();
    int length = 0;
    for (char c : chars) {
      if (!isGap(c)) {
        chars[length++] = c;
      } else if (length > 0 && chars[length - 1] != ' ') {
        chars[length++] = ' ';
      }
    }
    return new String(chars, 0, length).trim();
  }

  private static boolean isGap(char c) {
    return c == '\t' || c == '\r' || c == '\n' || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  private static String normalised(String label) {
    return Text.upper(Text.lower(spaced(label)));
  }
}
