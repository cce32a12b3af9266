package dev.reword.documents.html;

import dev.reword.core.document.HtmlElements;
import dev.reword.core.document.Zone;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows which attributes hold text that readers see. Names are in lower case. */
public final class HtmlAttributes {
  private static final Set<String> ON_ANY_ELEMENT = Set.of("alt", "aria-label", "placeholder");
  private static final Set<String> IMAGES_AND_LINKS = Set.of("img", "a", "area");

  /** Templates put expressions into values, and converters put TeX or an emoji's code there. */
  private static final Pattern CODE = Pattern.compile("[{\\\\]|<[?%]|^:[\\w+-]+:$");

  private HtmlAttributes() {}

  public static boolean isProse(String element, String attribute, String value) {
    boolean isSeen =
        ON_ANY_ELEMENT.contains(attribute)
            || (attribute.equals("title") && IMAGES_AND_LINKS.contains(element));
    return isSeen && !CODE.matcher(value).find();
  }

  /**
   * Whether an element's attributes are left alone. Its name plays no part: a {@code textarea}
   * holds no prose, but its placeholder does.
   *
   * @param outside the zones that the element lies in
   */
  public static boolean areLiteral(
      Function<String, @Nullable String> attributes, Set<Zone> outside) {
    return outside.contains(Zone.OPAQUE)
        || outside.contains(Zone.LITERAL)
        || HtmlElements.zonesOf("", attributes).contains(Zone.LITERAL);
  }
}
