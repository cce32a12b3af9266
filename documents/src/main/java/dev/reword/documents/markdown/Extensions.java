package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.Region;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Occurrences;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Protects the syntax that site generators and note apps add to Markdown, and that the parser reads
 * as text: math, template tags, wiki links, alerts and attributes.
 */
final class Extensions {
  private static final String DISPLAY_MATH = "$$";

  private record Pair(String opener, String closer, boolean mayWrap) {}

  private static final List<Pair> PAIRS =
      List.of(
          new Pair(DISPLAY_MATH, DISPLAY_MATH, true),
          new Pair("{{", "}}", true),
          new Pair("{%", "%}", true),
          new Pair("[[", "]]", false),
          new Pair("[!", "]", false),
          new Pair("[^", "]", false),
          new Pair("{#", "}", false),
          new Pair("{:", "}", false));

  private final Block block;
  private final String text;
  private final Map<String, Occurrences> occurrences = new HashMap<>();
  private final List<Region> regions = new ArrayList<>();
  private boolean leavesMathOpen;

  private Extensions(Block block) {
    this.block = block;
    this.text = block.text();
  }

  /** Replaces each block by one in which such syntax is opaque. */
  static void protect(List<Block> blocks) {
    int lastWithMath = blocks.size() - 1;
    while (lastWithMath >= 0 && !blocks.get(lastWithMath).text().contains(DISPLAY_MATH)) {
      lastWithMath--;
    }
    boolean inMath = false;
    for (int i = 0; i < blocks.size(); i++) {
      Extensions scan = new Extensions(blocks.get(i));
      scan.scanFrom(inMath ? scan.closeMath() : 0, i < lastWithMath);
      inMath = scan.leavesMathOpen;
      blocks.set(i, blocks.get(i).withRegions(scan.regions));
    }
  }

  /** Display math may hold blank lines, or lines that read as lists, and so span several blocks. */
  private int closeMath() {
    int closer = next(DISPLAY_MATH, 0);
    leavesMathOpen = closer == text.length();
    int end = Math.min(text.length(), closer + DISPLAY_MATH.length());
    regions.add(new Region(0, end, Zone.OPAQUE));
    return end;
  }

  private void scanFrom(int from, boolean laterBlockHasMath) {
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c == '$' || c == '{' || c == '[') && isUnescaped(at)) {
        int end = endOfSyntax(at, laterBlockHasMath);
        if (end > at) {
          regions.add(new Region(at, end, Zone.OPAQUE));
          at = end - 1;
        }
      }
    }
  }

  private int endOfSyntax(int start, boolean laterBlockHasMath) {
    for (Pair pair : PAIRS) {
      if (text.startsWith(pair.opener, start)) {
        int closer = next(pair.closer, start + pair.opener.length());
        if (closer < (pair.mayWrap ? text.length() : next("\n", start))) {
          return closer + pair.closer.length();
        }
        boolean opensLine = start == 0 || text.charAt(start - 1) == '\n';
        leavesMathOpen = pair.opener.equals(DISPLAY_MATH) && opensLine && laterBlockHasMath;
        return leavesMathOpen ? text.length() : start;
      }
    }
    return text.charAt(start) == '$' ? endOfInlineMath(start) : start;
  }

  private int endOfInlineMath(int start) {
    int closer = next("$", start + 1);
    while (closer < text.length() && !isUnescaped(closer)) {
      closer = next("$", closer + 1);
    }
    boolean isMath =
        closer < next("\n", start)
            && !Characters.isSpace(text.charAt(start + 1))
            && !Characters.isSpace(text.charAt(closer - 1))
            && !Characters.isDigit(Text.at(text, closer + 1));
    return isMath ? closer + 1 : start;
  }

  private boolean isUnescaped(int offset) {
    return block.map().pieceAt(offset).isVerbatim();
  }

  private int next(String sought, int from) {
    return occurrences.computeIfAbsent(sought, s -> new Occurrences(text, s)).from(from);
  }
}
