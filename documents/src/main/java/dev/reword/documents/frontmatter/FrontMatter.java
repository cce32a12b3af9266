package dev.reword.documents.frontmatter;

import dev.reword.core.document.Block;
import dev.reword.core.document.MarkupElement;
import dev.reword.core.text.Lines;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The YAML or TOML with which a source starts. The parser's own extension takes a whole document
 * for front matter if it is never closed.
 *
 * @param end where its closing line ends; 0 if there is none
 */
public record FrontMatter(String source, int end) {
  public static final FrontMatter NONE = new FrontMatter("", 0);

  private static final Pattern OPENER = Pattern.compile("---(?:ya?ml|toml|js|json)?|\\+\\+\\+");
  private static final String KEY = "[\"']?(?:title|description|summary|subtitle)[\"']?[ \\t]*+";
  private static final Pattern YAML_KEY = Pattern.compile("(?im)^" + KEY + ":(?:[ \\t]++|$)");
  private static final Pattern TOML_KEY =
      Pattern.compile("(?im)^[ \\t]*+(?:" + KEY + "=[ \\t]*+|(?<table>\\[))");

  private static final Pattern ANY_YAML_KEY =
      Pattern.compile("(?m)^[\"']?(?<key>\\w[^:\"'\\r\\n]*+)[\"']?[ \\t]*+:(?:[ \\t]++|$)");
  private static final Pattern ANY_TOML_KEY =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:[\"']?(?<key>[\\w-]++)[\"']?[ \\t]*+=[ \\t]*+|(?<table>\\[))");

  public static FrontMatter of(String source) {
    int end = Lines.endOfLine(source, 0);
    boolean mayOpen = source.startsWith("---") || source.startsWith("+++");
    if (!mayOpen || !OPENER.matcher(source.substring(0, end).stripTrailing()).matches()) {
      return NONE;
    }
    String fence = source.substring(0, 3);
    while (end < source.length()) {
      int start = Lines.afterBreak(source, end);
      end = Lines.endOfLine(source, start);
      String line = source.substring(start, end).stripTrailing();
      if (line.equals(fence) || (line.equals("...") && fence.equals("---"))) {
        return new FrontMatter(source, end);
      }
    }
    return NONE;
  }

  /** The title, description, summary and subtitle of the top level. */
  public List<Block> values() {
    List<Block> blocks = new ArrayList<>();
    forEachString(isToml() ? TOML_KEY : YAML_KEY, (key, block) -> blocks.add(block));
    return blocks;
  }

  /** Adds every string of the top level, as Vale checks them. */
  public void addTo(OutlineCollector outline) {
    forEachString(
        isToml() ? ANY_TOML_KEY : ANY_YAML_KEY,
        (key, block) -> {
          int valueEnd = block.map().sourceEnd(block.text().length());
          // What stands in quotes before a colon is the first key of a nested mapping.
          if (!source.startsWith("\":", valueEnd) && !source.startsWith("':", valueEnd)) {
            outline.add(MarkupElement.FRONT_MATTER, key.group("key"), key.end(), valueEnd);
            outline.addOtherText(block);
          }
        });
  }

  private boolean isToml() {
    return source.startsWith("+++") || source.startsWith("---toml");
  }

  private void forEachString(Pattern keys, BiConsumer<Matcher, Block> action) {
    Matcher key = keys.matcher(source).region(0, source.startsWith("---js") ? 0 : end);
    int next = 0;
    while (key.find() && !(isToml() && key.start("table") >= 0)) {
      FrontMatterValue value =
          key.start() < next ? null : FrontMatterValue.at(source, key.end(), end, isToml());
      Block block = value == null ? null : value.block();
      if (value != null && block != null) {
        action.accept(key, block);
        next = value.text().end();
      }
    }
  }
}
