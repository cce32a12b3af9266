package dev.reword.core.english;

import static java.util.Objects.requireNonNull;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.Text;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The lists of one word table, each in lower case. A line in square brackets names the list that
 * follows it; commas and line breaks divide entries. The table is read when it is first asked, once
 * for all who use it. Safe to share.
 */
public final class WordSets {
  private static final Map<String, Map<String, Set<String>>> LOADED = new ConcurrentHashMap<>();

  private final Platform platform;
  private final String table;

  public WordSets(Platform platform, String table) {
    this.platform = platform;
    this.table = table;
  }

  /** Whether a table that is one list, without a name, has a word in any case. */
  public boolean has(String word) {
    return has("", word);
  }

  /** Whether the named list has a word in any case. */
  public boolean has(String list, String word) {
    return entries(list).contains(Text.lower(word));
  }

  public Set<String> entries(String list) {
    return requireNonNull(lists().get(list), list);
  }

  /** The names of the lists, in the order of the table. */
  public Set<String> names() {
    return lists().keySet();
  }

  private Map<String, Set<String>> lists() {
    Map<String, Set<String>> lists = LOADED.get(table);
    if (lists == null) {
      lists = read(platform.table(table));
      LOADED.put(table, lists);
    }
    return lists;
  }

  private static Map<String, Set<String>> read(String text) {
    Map<String, Set<String>> lists = new LinkedHashMap<>();
    String name = "";
    for (String written : Text.split(text, '\n')) {
      String line = Text.trim(written);
      if (line.startsWith("[")) {
        name = line.substring(1, line.length() - 1);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        Set<String> list = lists.computeIfAbsent(name, key -> new LinkedHashSet<>());
        Text.split(line, ',').forEach(entry -> list.add(Text.lower(Text.trim(entry))));
      }
    }
    return lists;
  }
}
