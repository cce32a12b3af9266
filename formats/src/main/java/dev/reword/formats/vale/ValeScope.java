package dev.reword.formats.vale;

import dev.reword.core.document.MarkupElement;
import dev.reword.core.rule.UnitPlace;
import dev.reword.core.text.Text;
import dev.reword.core.text.TypoHints;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The {@code scope} of a rule. Each unit of text has some labels, such as {@code text}, {@code
 * heading} and {@code h2}, and a selector names those that it must have.
 *
 * @param choices any of them may fit, by all of its selectors
 */
record ValeScope(List<List<Selector>> choices) {
  /** Labels that a unit must all have, or with {@code ~} must not. */
  record Selector(List<String> labels, boolean isNegated) {}

  private static final String SENTENCE = "sentence";
  private static final Map<String, String> CONTAINERS =
      Map.of(
          "li",
          "list",
          "blockquote",
          "blockquote",
          "td",
          "table cell",
          "th",
          "table header",
          "caption",
          "table caption",
          "figcaption",
          "figure caption",
          MarkupElement.ALT,
          "attr alt",
          MarkupElement.FRONT_MATTER,
          "frontmatter");
  private static final Set<String> FIRST_LABELS =
      Text.wordSet(
          """
          text paragraph sentence heading list blockquote table figure attr alt frontmatter link
          strong emphasis summary raw comment code h1 h2 h3 h4 h5 h6
          """);

  static ValeScope of(Fields rule) {
    List<Node> given = rule.optional("scope", Node::oneOrMore, List.of());
    if (rule.optional("extends", Node::text, "").equals("sequence")) {
      return only(SENTENCE);
    }
    List<List<Selector>> choices = new ArrayList<>();
    for (Node choice : given) {
      choices.add(
          Text.split(choice.text(), '&').stream().map(part -> selector(part, choice)).toList());
    }
    return choices.isEmpty() ? only("text") : new ValeScope(choices);
  }

  boolean namesSentences() {
    return names(SENTENCE);
  }

  boolean namesSource() {
    return names("raw");
  }

  boolean spansDocument() {
    return namesSource() || names("summary");
  }

  /**
   * Whether it takes a unit.
   *
   * @param cutsSentences Vale does so once any rule of a run asks for it, and then also gives each
   *     sentence to the rules for {@code text}
   */
  boolean fits(UnitPlace place, boolean cutsSentences) {
    if (place.extent() == UnitPlace.Extent.SENTENCE && !cutsSentences && !namesSentences()) {
      return false;
    }
    Set<String> labels = labelsOf(place);
    return choices.stream().anyMatch(choice -> fitsAll(choice, labels, place));
  }

  /** A link, the body or the source is taken only by its name, not for what it is not. */
  private static boolean fitsAll(List<Selector> choice, Set<String> labels, UnitPlace place) {
    String own = ownLabelOf(place.extent());
    return choice.stream().allMatch(each -> labels.containsAll(each.labels) != each.isNegated)
        && (own.isEmpty() || choice.stream().anyMatch(each -> each.labels.contains(own)));
  }

  private static Set<String> labelsOf(UnitPlace place) {
    String ofBlock =
        place.isHeading()
            ? "heading " + place.container()
            : CONTAINERS.getOrDefault(place.container(), "") + " " + place.key();
    String ofExtent =
        switch (place.extent()) {
          case BLOCK -> place.container().isEmpty() ? "text paragraph" : "text";
          case SENTENCE -> "text " + SENTENCE;
          default -> ownLabelOf(place.extent());
        };
    return Text.wordSet(ofExtent + " " + ofBlock + " " + place.extension());
  }

  private static String ownLabelOf(UnitPlace.Extent extent) {
    return switch (extent) {
      case BLOCK, SENTENCE -> "";
      case LINK -> "link";
      case STRONG -> "strong";
      case EMPHASIS -> "emphasis";
      case BODY -> "summary";
      case SOURCE -> "raw";
    };
  }

  private boolean names(String label) {
    return choices.stream()
        .flatMap(List::stream)
        .anyMatch(selector -> !selector.isNegated && selector.labels.contains(label));
  }

  private static ValeScope only(String label) {
    return new ValeScope(List.of(List.of(new Selector(List.of(label), false))));
  }

  private static Selector selector(String written, Node node) {
    String trimmed = Text.trim(written);
    boolean isNegated = trimmed.startsWith("~");
    List<String> labels = Text.split(trimmed.substring(isNegated ? 1 : 0), '.');
    if (!isNegated && !FIRST_LABELS.contains(labels.get(0))) {
      throw node.fault(
          "unknown scope \"" + trimmed + "\"" + TypoHints.hint(labels.get(0), FIRST_LABELS));
    }
    return new Selector(labels, isNegated);
  }
}
