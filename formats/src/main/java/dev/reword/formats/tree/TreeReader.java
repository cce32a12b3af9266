package dev.reword.formats.tree;

import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleFault;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;

/** Reads a file as JSON or YAML, whichever it is. */
public final class TreeReader {
  /** Readers and their callers recurse once for each level. */
  static final int MAX_NESTING = 200;

  private TreeReader() {}

  /**
   * The tree of a text that has no byte order mark.
   *
   * @throws RuleFault if the text is neither
   */
  public static Node read(String name, String text) {
    return read(name, name, text);
  }

  /** The same for a file whose kind is told by the extension of {@code typedName}. */
  public static Node read(String name, String typedName, String text) {
    String lowerName = Text.lower(typedName);
    if (lowerName.endsWith(".json") || lowerName.endsWith(".jsonc")) {
      return JsonReader.read(name, text, JsonReader.Dialect.LOOSE);
    }
    int first = Text.at(text, Text.skip(text, 0, text.length(), Characters::isSpace));
    if ("{[/".indexOf(first) < 0) {
      return YamlReader.read(name, text);
    }
    try {
      return readJson(name, text);
    } catch (RuleFault notJson) {
      try {
        return YamlReader.read(name, text);
      } catch (RuleFault notYaml) {
        if (lowerName.endsWith(".yml") || lowerName.endsWith(".yaml")) {
          throw notYaml;
        }
        return JsonReader.read(name, text, JsonReader.Dialect.LOOSE);
      }
    }
  }

  /** The tree of a text that has to be JSON, whatever its name. */
  public static Node readJson(String name, String text) {
    return JsonReader.read(name, text, JsonReader.Dialect.COMMON);
  }

  static void checkNesting(int depth, FilePosition place) {
    if (depth > MAX_NESTING) {
      throw new RuleFault(place, "values nest deeper than the limit of " + MAX_NESTING);
    }
  }
}
