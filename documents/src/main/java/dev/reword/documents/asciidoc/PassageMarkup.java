package dev.reword.documents.asciidoc;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.BlockEdit;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.documents.inline.Emphasis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The markup of a passage that a writer may have to move or add to, by its place in the source. */
final class PassageMarkup {
  private final List<Emphasis> byStart;
  private final List<Emphasis> byEnd;
  private final List<Span> bareValues;
  private final List<Span> quotedValues;
  private final Set<String> targets;

  PassageMarkup(String source, Passage passage, boolean includesAlt) {
    int shift = passage.content().start();
    InlineContent content = new InlineContent(passage.content().of(source), passage, includesAlt);
    content.addTo(new BlockBuilder(source), shift);
    byStart = content.emphases(shift);
    byStart.sort(Comparator.comparingInt(Emphasis::start));
    byEnd = new ArrayList<>(byStart);
    byEnd.sort(Comparator.comparingInt(Emphasis::end));
    bareValues = inSource(content.macroText().bareValues(), shift);
    quotedValues = inSource(content.macroText().quotedValues(), shift);
    targets = targetsOf(content);
  }

  /** A bare address reads the same when a deletion has joined more text to it. */
  boolean keepsTargetsIn(InlineContent edited) {
    return targetsOf(edited).containsAll(targets);
  }

  int emphasisCount() {
    return byStart.size();
  }

  Set<Emphasis> emphasesTouchedBy(List<BlockEdit> changes) {
    Set<Emphasis> touched = new LinkedHashSet<>();
    for (BlockEdit change : changes) {
      touched.addAll(BinarySearch.between(byStart, Emphasis::start, change.start(), change.end()));
      touched.addAll(BinarySearch.between(byEnd, Emphasis::end, change.start(), change.end()));
    }
    return touched;
  }

  /** The value without quotes that holds an offset, or null. */
  @Nullable Span bareValueAt(int offset) {
    return holding(bareValues, offset);
  }

  boolean isInQuotedValue(int offset) {
    return holding(quotedValues, offset) != null;
  }

  private static Set<String> targetsOf(InlineContent content) {
    return content.macroText().targets().stream()
        .map(LinkTarget::written)
        .collect(Collectors.toSet());
  }

  private static @Nullable Span holding(List<Span> values, int offset) {
    int index = BinarySearch.firstAtLeast(values, Span::end, offset + 1);
    return index < values.size() && values.get(index).start() <= offset ? values.get(index) : null;
  }

  private static List<Span> inSource(List<Span> values, int shift) {
    return values.stream()
        .map(value -> new Span(value.start() + shift, value.end() + shift))
        .sorted(Comparator.comparingInt(Span::end))
        .toList();
  }
}
