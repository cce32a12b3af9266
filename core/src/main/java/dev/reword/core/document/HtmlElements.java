package dev.reword.core.document;

import dev.reword.core.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What each HTML element means for the prose in and around it. Names are in lower case. */
public final class HtmlElements {
  private static final Set<String> TRANSPARENT =
      Text.wordSet(
          "a abbr b bdi bdo big cite data dfn em font i mark nobr s small span strike strong time u wbr");

  /** The elements that start a new paragraph. */
  public static final Set<String> BLOCKS =
      Text.wordSet(
          """
          address article aside blockquote body button caption center dd details dialog dir div dl dt
          fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend
          li main menu nav ol optgroup option p pre section summary table tbody td tfoot th thead title
          tr ul
          """);

  private static final Set<String> UNSEEN = Text.wordSet("script style template noscript");

  /** The elements that hold no prose. */
  public static final Set<String> OPAQUE =
      Text.wordSet(
          """
          code pre kbd samp textarea script style template noscript img iframe xmp plaintext noembed
          noframes
          """);

  private static final Set<String> LITERAL = Text.wordSet("var tt select svg math");
  private static final Set<String> VOID =
      Text.wordSet("area base br col embed hr img input link meta source track wbr");

  /** The other elements for which {@link #zonesOf} gives a zone. */
  public static final Set<String> ZONED =
      Text.wordSet("var tt select svg math h1 h2 h3 h4 h5 h6 option optgroup title th");

  /** The attributes that {@link #zonesOf} and {@link #languageInside} look at. */
  public static final List<String> ZONE_ATTRIBUTES =
      List.of("translate", "contenteditable", "role", "lang", "xml:lang");

  private HtmlElements() {}

  /** Whether a match may cross the element's tags. */
  public static boolean isTransparent(String name) {
    return TRANSPARENT.contains(name);
  }

  /** Whether the element starts a new paragraph. */
  public static boolean isBlock(String name) {
    return BLOCKS.contains(name);
  }

  /** Whether a reader sees nothing where the element stands. */
  public static boolean isUnseen(String name) {
    return UNSEEN.contains(name);
  }

  public static boolean isVoid(String name) {
    return VOID.contains(name);
  }

  /** The zones in which all that the element holds lies. */
  public static Set<Zone> zonesOf(String name, Function<String, @Nullable String> attributes) {
    Set<Zone> zones = EnumSet.noneOf(Zone.class);
    boolean editable =
        attributes.apply("contenteditable") != null && !has(attributes, "contenteditable", "false");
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
      case "th" -> zones.add(Zone.TABLE_HEADER);
      case "title" -> zones.add(Zone.TITLE);
      default -> {}
    }
    return zones;
  }

  /** The same, together with the zones that the element lies in. */
  public static Set<Zone> zonesInside(
      String name, Function<String, @Nullable String> attributes, Set<Zone> outside) {
    Set<Zone> zones = zonesOf(name, attributes);
    if (outside.contains(Zone.NO_ELEMENTS)) {
      // The title of a drawing is not that of the page.
      zones.remove(Zone.TITLE);
    }
    zones.addAll(outside);
    return zones;
  }

  /** The language tag of an element's text: its own, or else the one that holds outside it. */
  public static String languageInside(
      Function<String, @Nullable String> attributes, String outside) {
    String xmlTag = attributes.apply("xml:lang");
    String own = xmlTag != null ? xmlTag : attributes.apply("lang");
    return own != null ? own : outside;
  }

  private static boolean has(
      Function<String, @Nullable String> attributes, String name, String value) {
    return value.equalsIgnoreCase(attributes.apply(name));
  }
}
