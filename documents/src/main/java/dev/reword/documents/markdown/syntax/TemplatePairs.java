package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.SubstringScanner;
import dev.reword.core.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The template tags of a source whose content, up to their closing tag, is no prose. */
final class TemplatePairs {
  /**
   * What a pair holds.
   *
   * @param end that of the closing tag
   * @param isMarkdown whether the site parses it, so that a fence in it may end outside it
   */
  record Content(int end, boolean isMarkdown) {}

  private static final LazyPattern SHORTCODE =
      new LazyPattern("\\{\\{[<%]\\s*+(/?)\\s*+([\\w./-]*\\w)");
  private static final LazyPattern LIQUID = new LazyPattern("\\{%[-+]?\\s*+(end|/|)([\\w-]*\\w)");
  private static final Set<String> RAW = Text.wordSet("raw verbatim");
  private static final Set<String> CODE =
      Text.wordSet(
          """
          highlight comment capture macro set filter schema javascript stylesheet style mermaid math
          katex latex plantuml graphviz example code codeblock terminal
          """);

  /** Shortcodes that hold code even if they are called as those that hold Markdown are. */
  private static final Set<String> CODE_SHORTCODES = Text.wordSet("highlight mermaid katex math");

  private final String text;
  private final Map<Integer, Content> byStart = new HashMap<>();

  TemplatePairs(String text) {
    this.text = text;
    pair(SHORTCODE, "}}", name -> true);
    pair(LIQUID, "%}", name -> RAW.contains(name) || CODE.contains(name));
  }

  /** Null unless the tag that starts there is the first of such a pair. */
  @Nullable Content contentOf(int tagStart) {
    return byStart.get(tagStart);
  }

  private boolean closesItself(int tagEnd) {
    int slash = tagEnd - "/>}}".length();
    return text.startsWith("/>}}", slash) || text.startsWith("/%}}", slash);
  }

  private void pair(LazyPattern tags, String tagEnd, Predicate<String> wanted) {
    Map<String, Deque<Integer>> open = new HashMap<>();
    SubstringScanner ends = new SubstringScanner(text, tagEnd);
    for (Matcher tag = tags.matcher(text); tag.find(); ) {
      String name = tag.group(2);
      int end = Math.min(text.length(), ends.from(tag.end()) + tagEnd.length());
      if (!wanted.test(name) || closesItself(end)) {
        continue;
      }
      Deque<Integer> starts = open.computeIfAbsent(name, key -> new ArrayDeque<>());
      if (tag.group(1).isEmpty()) {
        starts.push(tag.start());
      } else if (!starts.isEmpty()) {
        // Raw text may show its own opening tag, so all that are open end here.
        do {
          int start = starts.pop();
          if (!text.startsWith("{{%", start) || CODE_SHORTCODES.contains(name)) {
            byStart.put(start, new Content(end, RAW.contains(name)));
          }
        } while (RAW.contains(name) && !starts.isEmpty());
      }
    }
  }
}
