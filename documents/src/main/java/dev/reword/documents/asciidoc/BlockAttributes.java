package dev.reword.documents.asciidoc;

import dev.reword.core.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the lines in brackets above a block say about it. */
final class BlockAttributes {
  /** Styles that make code or a comment of any block. A verse is most often a synopsis. */
  private static final Set<String> VERBATIM_STYLES =
      Text.wordSet("source listing literal verse pass comment stem latexmath asciimath");

  /** A paragraph or open block with another style belongs to an extension, such as a diagram's. */
  private static final Set<String> PROSE_STYLES =
      Text.wordSet(
          "normal example sidebar quote open abstract partintro note tip important warning"
              + " caution lead float discrete tabs tab preface appendix glossary bibliography"
              + " colophon dedication acknowledgments horizontal qanda");

  /** Each role copies those before it, so their number is bounded. */
  private static final int LONGEST_ROLES = 500;

  private final Map<String, String> named = new HashMap<>();
  private final Set<String> options = new HashSet<>();
  private String style = "";
  private String id = "";
  private String roles = "";
  private boolean isEmpty = true;

  /** The id of an anchor that is given without its first bracket: {@code [id,text]}. */
  static String idOfAnchor(String anchor) {
    return anchor.substring(1, Text.skip(anchor, 1, anchor.length(), c -> c != ',' && c != ']'));
  }

  /** Adds a line, without its outer brackets. */
  void add(String list) {
    isEmpty = false;
    if (list.startsWith("[")) {
      id = idOfAnchor(list);
      return;
    }
    List<ListedAttribute> attributes = ListedAttribute.allIn(list);
    if (attributes.get(0).name().isEmpty()) {
      addShorthand(attributes.get(0).value().of(list));
    }
    for (ListedAttribute attribute : attributes) {
      String value = attribute.value().of(list);
      switch (attribute.name()) {
        case "id" -> id = value;
        case "role" -> roles = value;
        case "style" -> style = Text.lower(value);
        case "options", "opts" -> options.addAll(Text.wordSet(value.replace(',', ' ')));
        default -> named.put(attribute.name(), value);
      }
    }
  }

  /** Reads {@code style#id.role%option}, each part of which may be missing. */
  private void addShorthand(String shorthand) {
    int at = partEnd(shorthand, 0);
    style = at > 0 ? Text.lower(shorthand.substring(0, at)) : style;
    while (at < shorthand.length()) {
      int end = partEnd(shorthand, at + 1);
      if (shorthand.charAt(at) == '#') {
        id = shorthand.substring(at + 1, end);
      } else if (shorthand.charAt(at) == '%') {
        options.add(shorthand.substring(at + 1, end));
      } else if (roles.length() < LONGEST_ROLES) {
        roles += " " + shorthand.substring(at + 1, end);
      }
      at = end;
    }
  }

  private static int partEnd(String shorthand, int from) {
    return Text.skip(shorthand, from, shorthand.length(), c -> "#.%".indexOf(c) < 0);
  }

  /** In lower case; empty if there is none. */
  String style() {
    return style;
  }

  /** With spaces between them. */
  String roles() {
    return roles;
  }

  boolean isVerbatim() {
    return VERBATIM_STYLES.contains(style);
  }

  boolean isKnownProse() {
    return style.isEmpty() || PROSE_STYLES.contains(style);
  }

  boolean isDiscrete() {
    return style.equals("discrete") || style.equals("float");
  }

  boolean hasId() {
    return !id.isEmpty();
  }

  String id() {
    return id;
  }

  boolean isEmpty() {
    return isEmpty;
  }

  boolean hasOption(String option) {
    return options.contains(option);
  }

  /** Empty if the attribute is not given. */
  String get(String name) {
    return named.getOrDefault(name, "");
  }
}
