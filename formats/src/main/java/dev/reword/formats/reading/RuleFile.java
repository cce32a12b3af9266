package dev.reword.formats.reading;

import dev.reword.core.text.Text;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.TreeReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a rule file. For one thread. */
public final class RuleFile {
  public static final String PROJECT_FILE = "reword.yml";

  private static final String TEXT_PREFIX = "text:";

  private final String name;
  private final String identity;
  private final String text;
  private final String extension;
  private @Nullable Node tree;

  /**
   * Holds a text.
   *
   * @param name the path or address as the user knows it
   * @param identity the same for every way of reaching this file
   */
  public RuleFile(String name, String identity, String text) {
    this(name, identity, text, "");
  }

  /** Holds a text whose format is told by an extension that its name lacks; empty for none. */
  public RuleFile(String name, String identity, String text, String extension) {
    this.extension = extension;
    this.name = name;
    this.identity = identity;
    this.text = text.substring(Text.byteOrderMarkLength(text));
  }

  /** Rules that come from no file. */
  public static RuleFile ofText(String name, String text) {
    return new RuleFile(name, TEXT_PREFIX + name + "\n" + text, text);
  }

  /** The same file, which reads as a tree that is at hand already. */
  public RuleFile withTree(Node read) {
    RuleFile file = new RuleFile(name, identity, text, extension);
    file.tree = read;
    return file;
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

  /** The last part of the name, without the query of an address. */
  public String baseName() {
    List<String> parts = partsOf(name);
    return parts.get(parts.size() - 1);
  }

  /** The name of the folder that holds the file; empty if there is none. */
  public String folderName() {
    List<String> parts = partsOf(identity.startsWith(TEXT_PREFIX) ? name : identity);
    return parts.size() < 2 ? "" : parts.get(parts.size() - 2);
  }

  /** The extension that counts in place of the name's; empty if that of the name counts. */
  public String givenExtension() {
    return extension;
  }

  /** Whether the file has an extension, which is given in lower case, in any case. */
  public boolean hasExtension(String wanted) {
    return extension.isEmpty()
        ? Text.lower(baseName()).endsWith("." + wanted)
        : extension.equals(wanted);
  }

  public boolean isJson() {
    return hasExtension("json") || hasExtension("jsonc");
  }

  public boolean isProjectFile() {
    return baseName().equals(PROJECT_FILE);
  }

  public boolean isYaml() {
    return hasExtension("yml") || hasExtension("yaml");
  }

  private static List<String> partsOf(String path) {
    int end =
        path.contains("://")
            ? Text.skip(path, 0, path.length(), c -> c != '?' && c != '#')
            : path.length();
    return Text.split(path.substring(0, end).replace('\\', '/'), '/');
  }

  /** The text read as JSON or YAML. */
  public Node tree() {
    if (tree == null) {
      tree = TreeReader.read(name, extension.isEmpty() ? name : "." + extension, text);
    }
    return tree;
  }
}
