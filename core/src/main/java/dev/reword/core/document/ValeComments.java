package dev.reword.core.document;

import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads {@code vale off}, {@code vale on}, and {@code vale NAME = NO} or {@code YES}. The name is
 * that of a style or a rule, and a rule may be followed by a list of matches in brackets. After
 * {@code vale style = NAME}, all other styles are off.
 */
final class ValeComments {
  private static final String ALL = "";
  private static final String ANY_STYLE = "*";

  /** What the comment with this number says. */
  private record Switch(int number, boolean on) {}

  private final Map<String, List<Switch>> switches = new HashMap<>();

  private ValeComments() {}

  /** The stretch after each of these comments, which are in order. */
  static List<IgnoredStretch> among(List<IgnoreComments.Comment> comments) {
    ValeComments all = new ValeComments();
    List<Integer> starts = new ArrayList<>();
    for (IgnoreComments.Comment comment : comments) {
      if (all.read(Text.singleSpaced(Text.trim(comment.text())), starts.size())) {
        starts.add(comment.start());
      }
    }
    List<IgnoredStretch> stretches = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int number = i;
      int end = i + 1 < starts.size() ? starts.get(i + 1) : Integer.MAX_VALUE;
      stretches.add(
          new IgnoredStretch(starts.get(i), end, (id, matched) -> all.ignore(id, matched, number)));
    }
    return stretches;
  }

  /** Says whether the comment is one for Vale. */
  private boolean read(String comment, int number) {
    if (comment.equals("vale on") || comment.equals("vale off")) {
      note(ALL, new Switch(number, comment.equals("vale on")));
      return true;
    }
    int sign = comment.lastIndexOf('=');
    String value = Text.trim(comment.substring(sign + 1));
    if (!comment.startsWith("vale ") || sign < 0 || value.isEmpty()) {
      return false;
    }
    String subject = Text.trim(comment.substring("vale ".length(), sign));
    if (subject.equals("style") || subject.equals("styles")) {
      note(ANY_STYLE, new Switch(number, false));
      Text.split(value, ',').forEach(style -> note(Text.trim(style), new Switch(number, true)));
      return true;
    }
    Switch change = new Switch(number, value.equals("YES") || value.equals("on"));
    int bracket = subject.indexOf('[');
    if (bracket < 0) {
      note(subject, change);
    } else {
      for (String matched : quotedIn(subject.substring(bracket))) {
        note(keyOf(subject.substring(0, bracket), matched), change);
      }
    }
    return true;
  }

  private void note(String key, Switch change) {
    switches.computeIfAbsent(key, absent -> new ArrayList<>()).add(change);
  }

  /** Of the comments on a rule and on its style, the later one counts. */
  private boolean ignore(String id, String matched, int number) {
    Switch ofRule = last(id, number);
    Switch ofStyle = last(id.substring(0, Math.max(0, id.indexOf('.'))), number);
    Switch ofAnyStyle = last(ANY_STYLE, number);
    ofStyle = ofAnyStyle.number > ofStyle.number ? ofAnyStyle : ofStyle;
    return !last(ALL, number).on
        || !(ofRule.number > ofStyle.number ? ofRule : ofStyle).on
        || !last(keyOf(id, Text.unwrapped(matched)), number).on;
  }

  private Switch last(String key, int number) {
    List<Switch> all = switches.getOrDefault(key, List.of());
    int later = BinarySearch.firstAtLeast(all, Switch::number, number + 1);
    return later == 0 ? new Switch(-1, true) : all.get(later - 1);
  }

  private static String keyOf(String id, String matched) {
    return id + "[" + matched + "]";
  }

  private static List<String> quotedIn(String list) {
    List<String> texts = new ArrayList<>();
    StringBuilder open = null;
    for (int at = 0; at < list.length(); at++) {
      char c = list.charAt(at);
      if (c == '"' && open == null) {
        open = new StringBuilder();
      } else if (c == '"' && open != null) {
        texts.add(open.toString());
        open = null;
      } else if (open != null) {
        open.append(c == '\\' && at + 1 < list.length() ? list.charAt(++at) : c);
      }
    }
    return texts;
  }
}
