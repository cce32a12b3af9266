package dev.reword.documents.markdown;

import dev.reword.core.document.Block;
import dev.reword.core.document.Region;
import dev.reword.core.document.Zone;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.List;
import java.util.ListIterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** GitHub makes anchors of the headings in a block of HTML as it does of those in Markdown. */
final class HtmlHeadings {
  private static final Pattern WITHOUT_ID =
      Pattern.compile("(?is)<(h[1-6])(?![^<>]*\\sid\\s*=)(?:\\s[^<>]*+)?>(.{0,1000}?)</\\1>");

  private record Heading(int start, int end, String title) {}

  private HtmlHeadings() {}

  /** Marks the headings among the blocks that have been read from a stretch of HTML. */
  static void markAnchors(List<Block> blocks, Span html) {
    int searched = html.start();
    Heading heading = null;
    for (ListIterator<Block> each = blocks.listIterator(); each.hasNext(); ) {
      Block block = each.next();
      int start = block.map().sourceStart(0);
      if (block.regions().stream().noneMatch(HtmlHeadings::isHeading)) {
        continue;
      }
      int opener = lastOpener(block.source(), searched, start);
      searched = Math.max(searched, start);
      if (opener >= 0) {
        heading = headingAt(block.source(), opener, html.end());
      }
      if (heading != null && heading.start <= start && start < heading.end) {
        each.set(
            block.withRegions(
                List.of(new Region(0, block.text().length(), Zone.ANCHOR, heading.title))));
      }
    }
  }

  private static @Nullable Heading headingAt(String source, int opener, int limit) {
    Matcher element = WITHOUT_ID.matcher(source).region(opener, limit);
    return element.lookingAt()
        ? new Heading(opener, element.end(), Jsoup.parseBodyFragment(element.group(2)).text())
        : null;
  }

  private static boolean isHeading(Region region) {
    return region.zone() == Zone.HEADING;
  }

  private static int lastOpener(String source, int from, int to) {
    for (int at = to - 1; at >= from; at--) {
      if (source.regionMatches(/* ignoreCase= */ true, at, "<h", 0, 2)
          && Characters.isAsciiDigit(Text.at(source, at + 2))) {
        return at;
      }
    }
    return -1;
  }
}
