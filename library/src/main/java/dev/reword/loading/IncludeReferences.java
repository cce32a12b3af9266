package dev.reword.loading;

import dev.reword.core.rule.RuleFault;
import dev.reword.formats.reading.RuleFile;
import dev.reword.formats.reading.UserInfo;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds what a rule file may refer to, also where that is on at some page addresses only. */
final class IncludeReferences {
  private static final List<String> INCLUDE_KEYS = List.of("include", "__include", "imports");
  private static final List<String> SETTINGS_KEYS = List.of("settings");
  private static final Pattern ANY_LOGIN = Pattern.compile("(/\\\\?/)[^/\\n]*@");

  private IncludeReferences() {}

  /** The paths and addresses that a file includes. */
  static List<String> in(RuleFile file) {
    return textsUnder(INCLUDE_KEYS, file);
  }

  /**
   * The text of a file without the users and passwords of the addresses that it refers to. An
   * address that a rule finds or writes stays as it is.
   */
  static String textWithoutLogins(RuleFile file) {
    String text = file.text();
    if (file.hasExtension("csv") || file.hasExtension("tsv") || !ANY_LOGIN.matcher(text).find()) {
      return text;
    }
    if (!hasTree(file) && INCLUDE_KEYS.stream().anyMatch(text::contains)) {
      // A faulty file is recorded too, where the last good copy takes its place.
      return ANY_LOGIN.matcher(text).replaceAll("$1");
    }
    List<String> references = new ArrayList<>(in(file));
    references.addAll(textsUnder(SETTINGS_KEYS, file));
    for (String reference : references) {
      String userInfo = UserInfo.of(reference);
      if (userInfo.isEmpty()) {
        continue;
      }
      if (file.text().contains("/" + userInfo)) {
        text = text.replace("/" + userInfo, "/");
      } else {
        // It is written with the escapes of JSON or YAML, so it is found by the host after it.
        String rest = reference.substring(reference.indexOf(userInfo) + userInfo.length());
        String host = rest.split("[/?#]", 2)[0];
        text = text.replaceAll(ANY_LOGIN.pattern() + "(?=" + Pattern.quote(host) + ")", "$1");
      }
    }
    return text;
  }

  private static boolean hasTree(RuleFile file) {
    try {
      return !file.tree().isNull();
    } catch (RuleFault noTree) {
      return false;
    }
  }

  private static List<String> textsUnder(List<String> keys, RuleFile file) {
    List<String> texts = new ArrayList<>();
    if (hasTree(file)) {
      collect(file.tree(), keys, false, texts);
    }
    return texts;
  }

  private static void collect(
      Node node, List<String> keys, boolean isUnderKey, List<String> texts) {
    if (node instanceof Node.Mapping mapping) {
      for (Node.Entry entry : mapping.entries()) {
        collect(entry.value(), keys, isUnderKey || keys.contains(entry.key()), texts);
      }
    } else if (node instanceof Node.Sequence sequence) {
      sequence.items().forEach(item -> collect(item, keys, isUnderKey, texts));
    } else if (isUnderKey && node.isText()) {
      texts.add(node.text());
    }
  }
}
