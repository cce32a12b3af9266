package dev.reword.core.unit;

import dev.reword.core.document.MarkupElement;
import dev.reword.core.document.Outline;
import dev.reword.core.rule.UnitPlace;
import dev.reword.core.text.BinarySearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the elements of a document by their place in its source. For one thread. */
final class OutlineIndex {
  private static final Set<String> CONTAINERS =
      Set.of(
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "li",
          "blockquote",
          "td",
          "th",
          "caption",
          "figcaption");
  private static final Set<String> APART =
      Set.of(
          MarkupElement.ALT,
          MarkupElement.FRONT_MATTER,
          MarkupElement.LABEL,
          MarkupElement.MARKED_NAME);
  private static final Map<String, UnitPlace.Extent> INLINE =
      Map.of(
          "a", UnitPlace.Extent.LINK,
          "strong", UnitPlace.Extent.STRONG,
          "b", UnitPlace.Extent.STRONG,
          "em", UnitPlace.Extent.EMPHASIS,
          "i", UnitPlace.Extent.EMPHASIS);

  private final List<MarkupElement> elements;

  OutlineIndex(Outline outline) {
    elements = new ArrayList<>(outline.elements());
    elements.sort(
        Comparator.comparingInt(MarkupElement::start).thenComparingInt(element -> -element.end()));
  }

  /**
   * The outermost heading, item, quote or cell that a block is the first of. For a text that stands
   * apart, such as that of an image, it is that text's own element.
   *
   * @param previousStart where the block before it starts; -1 if there is none
   */
  @Nullable MarkupElement containerOpenedAt(int start, int previousStart) {
    MarkupElement outermost = null;
    for (MarkupElement element : startingIn(previousStart + 1, start + 1)) {
      if (element.end() > start && APART.contains(element.name())) {
        return element;
      }
      if (outermost == null && element.end() > start && CONTAINERS.contains(element.name())) {
        outermost = element;
      }
    }
    return outermost;
  }

  static boolean standsApart(String container) {
    return APART.contains(container);
  }

  /** The elements that start from {@code from} up to {@code to}. */
  List<MarkupElement> startingIn(int from, int to) {
    int first = BinarySearch.firstAtLeast(elements, MarkupElement::start, from);
    int end = BinarySearch.firstAtLeast(elements, MarkupElement::start, to);
    return elements.subList(first, Math.max(first, end));
  }

  /** Null unless the element is a link or marks emphasis. */
  static UnitPlace.@Nullable Extent extentOf(MarkupElement element) {
    return INLINE.get(element.name());
  }
}
