package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.Region;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.SubstringScanner;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Protects the syntax that site generators and note apps add to Markdown, and that the parser reads
 * as text: math, template tags, wiki links, alerts and attributes.
 */
final class SiteSyntax {

  private record Pair(String opener, String closer, boolean mayWrap) {}

  private static final List<Pair> PAIRS =
      List.of(
          new Pair("$$", "$$", true),
          new Pair("{{", "}}", true),
          new Pair("{%", "%}", true),
          new Pair("[[", "]]", false),
          new Pair("[!", "]", false),
          new Pair("[^", "]", false),
          new Pair("{#", "}", false),
          new Pair("{:", "}", false));

  private final Block block;
  private final String text;
  private final Map<String, SubstringScanner> occurrences = new HashMap<>();
  private final List<Region> regions = new ArrayList<>();
  private final Predicate<String> laterBlockHolds;

  /** The closer of syntax that goes on in a later block. */
  private @Nullable String awaited;

  private SiteSyntax(Block block, Predicate<String> laterBlockHolds) {
    this.block = block;
    this.text = block.text();
    this.laterBlockHolds = laterBlockHolds;
  }

  /** Replaces each block by one in which such syntax is opaque. */
  static void protect(List<Block> blocks) {
    Map<String, Integer> lastHolders = new HashMap<>();
    String awaited = null;
    for (int i = 0; i < blocks.size(); i++) {
      int index = i;
      SiteSyntax scan =
          new SiteSyntax(
              blocks.get(i),
              closer -> lastHolders.computeIfAbsent(closer, c -> lastHolder(blocks, c)) > index);
      scan.scanFrom(awaited == null ? 0 : scan.close(awaited));
      awaited = scan.awaited;
      scan.protectLiterals();
      blocks.set(i, blocks.get(i).withRegions(scan.regions));
    }
  }

  /** In Markdown, what HTML marks as literal is out of reach for every kind of rule. */
  private void protectLiterals() {
    for (Region region : block.regions()) {
      if (region.zone() == Zone.LITERAL) {
        regions.add(new Region(region.start(), region.end(), Zone.OPAQUE));
      }
    }
  }

  private static int lastHolder(List<Block> blocks, String closer) {
    int index = blocks.size() - 1;
    while (index >= 0 && !blocks.get(index).text().contains(closer)) {
      index--;
    }
    return index;
  }

  /** Math or a tag that opens a line may hold blank lines or list marks, and so span blocks. */
  private int close(String closer) {
    int found = next(closer, 0);
    awaited = found == text.length() ? closer : null;
    int end = Math.min(text.length(), found + closer.length());
    regions.add(new Region(0, end, Zone.OPAQUE));
    return end;
  }

  private void scanFrom(int from) {
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c == '$' || c == '{' || c == '[') && isUnescaped(at)) {
        int end = endOfSyntax(at);
        if (end > at) {
          regions.add(new Region(at, end, Zone.OPAQUE));
          at = end - 1;
        }
      }
    }
  }

  private int endOfSyntax(int start) {
    for (Pair pair : PAIRS) {
      if (text.startsWith(pair.opener, start)) {
        int closer = next(pair.closer, start + pair.opener.length());
        if (closer < (pair.mayWrap ? text.length() : next("\n", start))) {
          return closer + pair.closer.length();
        }
        boolean opensLine = start == 0 || text.charAt(start - 1) == '\n';
        awaited =
            pair.mayWrap && opensLine && laterBlockHolds.test(pair.closer) ? pair.closer : null;
        return awaited != null ? text.length() : start;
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
    return occurrences.computeIfAbsent(sought, s -> new SubstringScanner(text, s)).from(from);
  }
}
