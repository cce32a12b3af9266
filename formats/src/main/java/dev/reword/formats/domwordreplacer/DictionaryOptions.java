package dev.reword.formats.domwordreplacer;

import dev.reword.core.document.PageSetup;
import dev.reword.core.document.WrapperElement;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The settings of a dictionary, and the wrappers that follow from them. */
record DictionaryOptions(Settings settings) {
  static final List<String> NAMES =
      List.of(
          "from",
          "to",
          "termClass",
          "ambiguousClass",
          "showOriginalTerm",
          "keepSameCase",
          "suggestionMode",
          "replaceBothWays",
          "css",
          "baseUrl",
          "showDictionaryKeys",
          "stripScriptTags",
          "tagName",
          "resolveAmbiguous");

  /** What these hold would no longer be text. */
  private static final Set<String> UNFIT_TAGS =
      Text.wordSet("script style textarea title xmp iframe noembed noframes noscript plaintext");

  String from() {
    return settings.get("from", Node::text, "");
  }

  String to() {
    return settings.get("to", Node::text, "");
  }

  boolean bothWays() {
    return settings.get("replaceBothWays", Node::flag, false);
  }

  boolean resolvesAmbiguous() {
    return settings.get("resolveAmbiguous", Node::flag, false);
  }

  String termClass() {
    return settings.get("termClass", Node::text, "replaced-term");
  }

  PageSetup pageSetup() {
    return new PageSetup(
        settings.get("css", DictionaryOptions::styleSheet, ""),
        settings.get("baseUrl", Node::text, ""),
        settings.get("stripScriptTags", Node::flag, false));
  }

  /** The shaping for the terms of one group. */
  Shaping shaping(String from, String to, List<String> targets, boolean ambiguous) {
    boolean suggests = settings.get("suggestionMode", Node::flag, false);
    boolean titled = settings.get("showOriginalTerm", Node::flag, true) && !suggests;
    String tag = settings.get("tagName", DictionaryOptions::tagName, "span");
    String classes =
        termClass()
            + (ambiguous ? " " + settings.get("ambiguousClass", Node::text, "ambiguous-term") : "");
    Map<String, String> data = new LinkedHashMap<>();
    if (settings.get("showDictionaryKeys", Node::flag, false)) {
      data.put("data-replaced-from", from);
      data.put("data-replaced-to", to);
    }
    if (suggests) {
      data.put("data-replacement-options", listOf(targets));
    }
    Function<String, WrapperElement> wrapper =
        matched -> {
          Map<String, String> attributes = new LinkedHashMap<>(Map.of("class", classes));
          if (titled) {
            attributes.put("title", matched);
          }
          attributes.putAll(data);
          return new WrapperElement(tag, attributes);
        };
    boolean keepsCase = settings.get("keepSameCase", Node::flag, true);
    return new Shaping(
        keepsCase ? Shaping.LetterCase.IMPOSED : Shaping.LetterCase.AS_WRITTEN,
        Set.of(),
        new Shaping.Marking(wrapper, suggests));
  }

  /** An apostrophe inside an option is spelt out, so that the list can still be split. */
  private static String listOf(List<String> options) {
    List<String> quoted = new ArrayList<>();
    options.forEach(option -> quoted.add("'" + option.replace("'", "&apos;") + "'"));
    return "[" + String.join(",", quoted) + "]";
  }

  private static String styleSheet(Node node) {
    if (Text.lower(node.text()).contains("</style")) {
      throw node.fault("a style sheet cannot hold \"</style\"");
    }
    return node.text();
  }

  private static String tagName(Node node) {
    String name = node.text();
    if (!Characters.isAsciiLetter(name.charAt(0))
        || !Text.all(name, c -> Characters.isAsciiLetterOrDigit(c) || c == '-')
        || UNFIT_TAGS.contains(Text.lower(name))) {
      throw node.fault("\"" + name + "\" is not the name of an element that can wrap text");
    }
    return name;
  }
}
