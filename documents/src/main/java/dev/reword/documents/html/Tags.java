package dev.reword.documents.html;

import dev.reword.core.document.Zone;
import dev.reword.core.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Attributes;
import org.jspecify.annotations.Nullable;

/** What each HTML element means for the prose in and around it. Names are in lower case. */
public final class Tags {
  private static final Set<String> TRANSPARENT =
      Text.wordSet(
          "a abbr b bdi bdo big cite data dfn em font i mark nobr s small span strike strong time u wbr");
  private static final Set<String> BLOCKS =
      Text.wordSet(
          """
          address article aside blockquote body button caption center dd details dialog dir div dl dt
          fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend
          li main menu nav ol optgroup option p pre section summary table tbody td tfoot th thead title
          tr ul
          """);
  private static final Set<String> UNSEEN = Text.wordSet("script style template noscript");
  private static final Set<String> OPAQUE =
      Text.wordSet(
          """
          code pre kbd samp textarea script style template noscript img iframe xmp plaintext noembed
          noframes
          """);
  private static final Set<String> LITERAL = Text.wordSet("var tt select svg math");
  private static final Set<String> VOID =
      Text.wordSet("area base br col embed hr img input link meta source track wbr");

  /** The attributes that {@link #zonesOf} looks at. */
  static final List<String> TELLING_ATTRIBUTES = List.of("translate", "contenteditable", "role");

  private Tags() {}

  /** Whether a match may cross the element's tags. */
  public static boolean isTransparent(String name) {
    return TRANSPARENT.contains(name);
  }

  /** Whether the element starts a new paragraph. */
  static boolean isBlock(String name) {
    return BLOCKS.contains(name);
  }

  /** Whether a reader sees nothing where the element stands. */
  static boolean isUnseen(String name) {
    return UNSEEN.contains(name);
  }

  static boolean isVoid(String name) {
    return VOID.contains(name);
  }

  /** The zones in which all that the element holds lies. */
  static Set<Zone> zonesOf(String name, @Nullable Attributes attributes) {
    Set<Zone> zones = EnumSet.noneOf(Zone.class);
    boolean editable =
        attributes != null
            && attributes.hasKeyIgnoreCase("contenteditable")
            && !has(attributes, "contenteditable", "false");
    if (OPAQUE.contains(name) || editable) {
      zones.add(Zone.OPAQUE);
    }
    if (LITERAL.contains(name) || has(attributes, "translate", "no")) {
      zones.add(Zone.LITERAL);
    }
    if (has(attributes, "role", "textbox")) {
      zones.add(Zone.TEXT_BOX);
    }
    switch (name) {
      case "h1", "h2", "h3", "h4", "h5", "h6" -> zones.add(Zone.HEADING);
      case "option", "optgroup", "svg", "math" -> zones.add(Zone.NO_ELEMENTS);
      case "title" -> zones.add(Zone.TITLE);
      default -> {}
    }
    return zones;
  }

  private static boolean has(@Nullable Attributes attributes, String name, String value) {
    return attributes != null && attributes.getIgnoreCase(name).equalsIgnoreCase(value);
  }
}
