package dev.reword.formats.replacy;

import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.RuleTarget;
import dev.reword.formats.reading.ReadingContext;
import dev.reword.formats.reading.ReplacyCompiler;
import dev.reword.formats.reading.Settings;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings under which one replaCy file is read. */
final class ReplacySettings {
  static final List<String> NAMES =
      List.of(
          "filter_spans",
          "filter_spans_by_cat",
          "filter_0distance",
          "default_max_count",
          "filter_suggestions",
          "max_suggestions_count",
          "forms_lookup",
          "allow_multiple_whitespaces",
          "lm_path");

  private static final int DEFAULT_MAX_SUGGESTIONS = 1000;

  /** Which spans may not overlap. The constant is also the overlap key that all rules share. */
  private enum Filter {
    RULE,
    ALL,
    NONE
  }

  private record Subcategory(@Nullable Object name) {}

  final ReplacyCompiler.Options options;
  private final Filter filter;
  private final boolean filtersByCategory;
  private final boolean dropsUnchanged;

  ReplacySettings(ReadingContext context) {
    Settings settings = context.settings();
    filter =
        settings.get(
            "filter_spans",
            node -> node.oneOf(Map.of("rule", Filter.RULE, "all", Filter.ALL, "none", Filter.NONE)),
            Filter.RULE);
    filtersByCategory = settings.get("filter_spans_by_cat", Node::flag, false);
    dropsUnchanged = settings.get("filter_0distance", Node::flag, false);
    options =
        new ReplacyCompiler.Options(
            settings.get("default_max_count", Node::count, 0),
            settings.get("filter_suggestions", Node::flag, false),
            settings.get("max_suggestions_count", Node::count, DEFAULT_MAX_SUGGESTIONS),
            forms(context));
  }

  RuleTarget target(SpanPattern pattern, Map<String, @Nullable Object> properties) {
    List<Object> rivalries = new ArrayList<>();
    if (filter != Filter.NONE) {
      rivalries.add(filter == Filter.RULE ? pattern : filter);
    }
    if (filtersByCategory && properties.containsKey("subcategory")) {
      rivalries.add(new Subcategory(properties.get("subcategory")));
    }
    return new RuleTarget.Spans(pattern, rivalries, dropsUnchanged);
  }

  private static Map<String, Map<String, String>> forms(ReadingContext context) {
    Node beside =
        new Node.Scalar(
            ReplacyFormat.FORMS_FILE, Node.Style.QUOTED, FilePosition.of(context.file().name()));
    Node reference = context.settings().get("forms_lookup", node -> node, beside);
    if (reference.equals(beside) && !context.hasNeighbour(ReplacyFormat.FORMS_FILE)) {
      return Map.of();
    }
    return context.open(reference, opened -> formsIn(opened.file().tree()));
  }

  private static Map<String, Map<String, String>> formsIn(Node root) {
    Map<String, Map<String, String>> byLemma = new LinkedHashMap<>();
    for (Node.Entry lemma : root.mapping().entries()) {
      Map<String, String> byTag = new LinkedHashMap<>();
      lemma.value().mapping().entries().forEach(form -> byTag.put(form.key(), form.value().text()));
      byLemma.put(lemma.key(), byTag);
    }
    return byLemma;
  }
}
