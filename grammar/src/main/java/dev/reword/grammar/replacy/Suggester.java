package dev.reword.grammar.replacy;

import dev.reword.core.pattern.SpanPattern;
import dev.reword.core.text.Capitals;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.formats.reading.ProblemCollector;
import dev.reword.formats.reading.ReplacyCompiler;
import dev.reword.formats.tree.Fields;
import dev.reword.formats.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Words the suggestions of one rule. Safe to share. */
final class Suggester {
  private final List<List<SuggestionItem>> suggestions;
  private final SuggestionSpacing spacing;
  private final int mostCombinations;
  private final Consumer<String> warnings;
  private final AtomicBoolean warned = new AtomicBoolean();

  Suggester(
      Fields rule,
      List<ElementPattern> patterns,
      ReplacyCompiler.Options options,
      Consumer<String> warnings) {
    Function<Node, List<SuggestionItem>> items =
        node ->
            ProblemCollector.readEach(
                node.list(),
                "item",
                item -> List.of(new SuggestionItem(item, patterns, options, warnings)));
    this.suggestions =
        rule.optional(
            "suggestions",
            node ->
                ProblemCollector.readEach(
                    node.list(), "suggestion", one -> List.of(items.apply(one))),
            List.of());
    this.spacing =
        new SuggestionSpacing(
            rule.has("suggestions_separator")
                ? rule.required("suggestions_separator", Node::text)
                : null);
    this.mostCombinations = options.maxSuggestions();
    this.warnings = warnings;
  }

  List<SpanPattern.Proposal> proposals(ElementMatch found) {
    Map<String, SpanPattern.Proposal> byText = new LinkedHashMap<>();
    for (List<SuggestionItem> items : suggestions) {
      boolean carriesCase = !found.testsCase() && items.stream().noneMatch(item -> item.setsCase);
      List<SuggestionItem.Options> options =
          items.stream().map(item -> item.options(found)).filter(Objects::nonNull).toList();
      for (List<String> pieces : combinations(options)) {
        String uncased = spacing.join(pieces, options);
        String text = carriesCase ? inCaseOf(found, uncased) : uncased;
        byText.putIfAbsent(
            text,
            new SpanPattern.Proposal(
                text, uncased, SuggestionSpacing.toWordBefore(found.first(), text)));
      }
    }
    return List.copyOf(byText.values());
  }

  private List<List<String>> combinations(List<SuggestionItem.Options> items) {
    double count =
        items.stream().mapToDouble(item -> item.texts().size()).reduce(1, (a, b) -> a * b);
    if (count > mostCombinations) {
      if (!warned.getAndSet(true)) {
        warnings.accept(
            "a suggestion is left out, since it has more than "
                + mostCombinations
                + " combinations (max_suggestions_count)");
      }
      return List.of();
    }
    List<List<String>> kept = new ArrayList<>();
    Map<List<?>, Integer> siblings = new HashMap<>();
    for (int number = 0; number < count; number++) {
      List<String> pieces = combination(items, number);
      if (IntStream.range(0, items.size())
          .noneMatch(
              i ->
                  items.get(i).maxCount() > 0
                      && siblings.getOrDefault(allBut(i, pieces), 0) >= items.get(i).maxCount())) {
        kept.add(pieces);
        IntStream.range(0, items.size())
            .forEach(i -> siblings.merge(allBut(i, pieces), 1, Integer::sum));
      }
    }
    return kept;
  }

  /** The last item varies fastest. */
  private static List<String> combination(List<SuggestionItem.Options> items, int number) {
    String[] pieces = new String[items.size()];
    int rest = number;
    for (int i = items.size() - 1; i >= 0; i--) {
      List<String> texts = items.get(i).texts();
      pieces[i] = texts.get(rest % texts.size());
      rest /= texts.size();
    }
    return List.of(pieces);
  }

  /** What the combinations that differ in one item alone have in common. */
  private static List<?> allBut(int item, List<String> pieces) {
    return List.of(pieces.subList(0, item), pieces.subList(item + 1, pieces.size()));
  }

  private static String inCaseOf(ElementMatch found, String text) {
    String matched = found.text();
    if (Capitals.isAllCapitals(matched)) {
      return Text.upper(text);
    }
    ParagraphToken first = found.first();
    boolean pronoun =
        first.plain().equals("I")
            && first.paragraph.tokens.subList(first.sentence.start, first.index).stream()
                .anyMatch(token -> !TokenSpelling.isPunctuation(token.plain()));
    boolean capital = Characters.isCapital(matched.codePointAt(0)) && !pronoun;
    return capital && !Text.any(Text.split(text, ' ').get(0), Characters::isCapital)
        ? Capitals.capitalise(text)
        : text;
  }
}
