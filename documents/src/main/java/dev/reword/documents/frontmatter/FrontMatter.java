package dev.reword.documents.frontmatter;

import dev.reword.core.document.Block;
import dev.reword.core.text.Lines;
import java.util.ArrayList;
import java.util.List;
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
    boolean isToml = source.startsWith("+++") || source.startsWith("---toml");
    Matcher key =
        (isToml ? TOML_KEY : YAML_KEY)
            .matcher(source)
            .region(0, source.startsWith("---js") ? 0 : end);
    List<Block> blocks = new ArrayList<>();
    int next = 0;
    while (key.find() && !(isToml && key.start("table") >= 0)) {
      FrontMatterValue value =
          key.start() < next ? null : FrontMatterValue.at(source, key.end(), end, isToml);
      Block block = value == null ? null : value.block();
      if (value != null && block != null) {
        blocks.add(block);
        next = value.text().end();
      }
    }
    return blocks;
  }
}
