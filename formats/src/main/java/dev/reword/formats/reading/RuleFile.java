package dev.reword.formats.reading;

import dev.reword.core.text.Text;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.Trees;
import org.jspecify.annotations.Nullable;

/** The text of a rule file. For one thread. */
public final class RuleFile {
  private final String name;
  private final String identity;
  private final String text;
  private @Nullable Node tree;

  /**
   * Holds a text.
   *
   * @param name the path or address as the user knows it
   * @param identity the same for every way of reaching this file
   */
  public RuleFile(String name, String identity, String text) {
    this.name = name;
    this.identity = identity;
    this.text = text.substring(Text.byteOrderMarkLength(text));
  }

  public String name() {
    return name;
  }

  public String identity() {
    return identity;
  }

  public String text() {
    return text;
  }

  /** The text read as JSON or YAML. */
  public Node tree() {
    if (tree == null) {
      tree = Trees.read(name, text);
    }
    return tree;
  }
}
