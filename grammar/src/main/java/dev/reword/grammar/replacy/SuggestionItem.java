package dev.reword.grammar.replacy;

import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.formats.reading.ReplacyCompiler;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One item of a suggestion. Immutable. */
final class SuggestionItem {
  private static final List<String> KEYS =
      List.of(
          "TEXT",
          "PATTERN_REF",
          "REGEX",
          "SUFFIX",
          "INFLECTION",
          "FROM_TEMPLATE_ID",
          "REPLACY_OP",
          "MAX_COUNT");
  private static final Map<String, UnaryOperator<String>> CASINGS =
      Map.of("LOWER", Text::lower, "UPPER", Text::upper, "TITLE", SuggestionItem::title);

  /**
   * What an item offers at one match.
   *
   * @param taken the tokens that its text comes from; none for {@code TEXT}
   * @param maxCount 0 for no limit
   */
  record Options(List<String> texts, List<ParagraphToken> taken, int maxCount) {}

  final boolean setsCase;
  private final @Nullable List<String> texts;
  private final int reference;
  private final Map<PatternElement, RegexSubstitution> substitutions = new HashMap<>();
  private final String suffix;
  private final String inflection;
  private final @Nullable Long templateId;
  private final UnaryOperator<String> casing;
  private final int maxCount;
  private final ReplacyCompiler.Options settings;

  SuggestionItem(
      Node node,
      List<ElementPattern> patterns,
      ReplacyCompiler.Options settings,
      Consumer<String> warnings) {
    Fields item = Fields.lenient(node).allowOnly(KEYS);
    if (!item.has("TEXT") && !item.has("PATTERN_REF")) {
      throw node.fault("it needs \"TEXT\" or \"PATTERN_REF\"");
    }
    this.settings = settings;
    texts = item.has("TEXT") ? item.required("TEXT", SuggestionItem::texts) : null;
    reference = item.optional("PATTERN_REF", number -> (int) number.integer(), 0);
    suffix = item.optional("SUFFIX", Node::text, "");
    inflection = item.optional("INFLECTION", Node::text, "");
    templateId =
        item.has("FROM_TEMPLATE_ID")
            ? item.required("FROM_TEMPLATE_ID", id -> declared(id, patterns))
            : null;
    setsCase = item.has("REPLACY_OP");
    casing = item.optional("REPLACY_OP", op -> op.oneOf(CASINGS), text -> text);
    maxCount = item.optional("MAX_COUNT", Node::count, 0);
    if (!inflection.isEmpty() && !SuggestionInflector.isKnown(inflection)) {
      warnings.accept("the INFLECTION \"" + inflection + "\" is unknown, and is read as ALL");
    }
    if (item.has("REGEX") && texts == null) {
      addSubstitutions(item, patterns, warnings);
    }
  }

  /** Null if the item is left out at this match. */
  @Nullable Options options(ElementMatch found) {
    List<ParagraphToken> taken = texts == null ? found.takenBy(reference) : List.of();
    if (texts == null && taken.isEmpty()) {
      return null;
    }
    ParagraphToken model = templateId == null ? null : found.template(templateId);
    Set<String> options = new LinkedHashSet<>();
    for (String text : texts != null ? texts : List.of(textOf(taken, found))) {
      SuggestionInflector.Setting setting =
          new SuggestionInflector.Setting(
              taken.isEmpty() ? null : taken.get(0), model, found.first());
      inflected(text, setting).forEach(form -> options.add(casing.apply(form)));
    }
    List<String> all = List.copyOf(options);
    return new Options(all, taken, maxCount > 0 ? maxCount : impliedMaxCount(all));
  }

  private List<String> inflected(String text, SuggestionInflector.Setting setting) {
    SuggestionInflector forms = new SuggestionInflector(settings.forms());
    if (!inflection.isEmpty()) {
      return forms.all(text, inflection, setting);
    }
    ParagraphToken model = setting.model();
    return List.of(model == null ? text : forms.one(text, model.tag(), setting));
  }

  private String textOf(List<ParagraphToken> taken, ElementMatch found) {
    ParagraphToken first = taken.get(0);
    String text =
        Text.unwrapped(
            first.paragraph.text.substring(first.start(), taken.get(taken.size() - 1).end()));
    RegexSubstitution substitution =
        substitutions.get(found.pattern().elements.get(found.pattern().indexOf(reference)));
    return (substitution == null ? text : substitution.apply(text)) + suffix;
  }

  private int impliedMaxCount(List<String> options) {
    return settings.filtersSuggestions() && areExclusive(options) ? 1 : settings.defaultMaxCount();
  }

  private boolean areExclusive(List<String> options) {
    for (int i = 0; i < options.size(); i++) {
      String option = options.get(i);
      if (option.isEmpty()
          || !TokenSpelling.isAlphabetic(option)
          || List.of("a", "an", "the").contains(Text.lower(option))
          || options.subList(0, i).stream()
              .anyMatch(other -> SuggestionInflector.shareLemma(option, other))) {
        return true;
      }
    }
    return !inflection.isEmpty() && !SuggestionInflector.isPennTag(inflection);
  }

  private void addSubstitutions(
      Fields item, List<ElementPattern> patterns, Consumer<String> warnings) {
    for (ElementPattern pattern : patterns) {
      int index = pattern.indexOf(reference);
      Node regex = index < 0 ? null : pattern.elements.get(index).regex();
      if (regex != null) {
        substitutions.put(
            pattern.elements.get(index),
            item.required("REGEX", template -> new RegexSubstitution(regex, template)));
      }
    }
    if (substitutions.isEmpty()) {
      warnings.accept(
          "REGEX does nothing, since element " + reference + " tests no regex on LOWER or TEXT");
    }
  }

  private static List<String> texts(Node node) {
    return node instanceof Node.Mapping
        ? Fields.of(node).allowOnly(List.of("IN")).required("IN", Node::texts)
        : List.of(node.text());
  }

  private static Long declared(Node node, List<ElementPattern> patterns) {
    Long id = node.integer();
    if (patterns.stream()
        .flatMap(pattern -> pattern.elements.stream())
        .noneMatch(element -> id.equals(element.templateId))) {
      throw node.fault("no pattern of this rule has the TEMPLATE_ID " + id);
    }
    return id;
  }

  private static String title(String text) {
    String lower = Text.lower(text);
    List<Span> words =
        Text.stretches(
            lower,
            c ->
                Characters.isLetterOrDigit(c)
                    || Characters.isMark(c)
                    || Characters.isApostrophe(c));
    return TextEdit.splice(
        lower,
        words.stream()
            .map(
                word -> new TextEdit(word.start(), word.end(), Capitals.capitalise(word.of(lower))))
            .toList());
  }
}
