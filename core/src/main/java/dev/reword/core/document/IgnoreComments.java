package dev.reword.core.document;

import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The comments {@code reword-disable}, {@code reword-enable} and {@code reword-disable-next-line}
 * of a document. Each may name rules by id; without ids it speaks of all rules. A {@link
 * ToolCommentReader} adds the comments for other tools.
 */
public final class IgnoreComments {
  public static final IgnoreComments NONE = new IgnoreComments("", List.of());

  private static final String EVERY_RULE = "";

  /** A comment's text, and the place of the whole comment in the source. */
  public record Comment(String text, int start, int end) {}

  private record Switch(int offset, boolean on) {}

  private final List<Comment> inOrder;
  private final Map<String, List<Switch>> switches;
  private final Map<String, List<Span>> ignoredLines;
  private final Map<ToolComment, List<IgnoredStretch>> forTools;

  public IgnoreComments(String source, List<Comment> comments) {
    switches = new HashMap<>();
    ignoredLines = new HashMap<>();
    forTools = Map.of();
    inOrder = new ArrayList<>(comments);
    inOrder.sort(Comparator.comparingInt(Comment::start));
    Span nextLine = new Span(0, 0);
    for (Comment comment : inOrder) {
      String text = Text.trim(comment.text());
      String command = text.substring(0, Text.skip(text, 0, text.length(), c -> !isDivider(c)));
      boolean enables = command.equals("reword-enable");
      if (enables || command.equals("reword-disable")) {
        addForEachRule(
            switches, text.substring(command.length()), new Switch(comment.end(), enables));
      } else if (command.equals("reword-disable-next-line")) {
        nextLine = comment.end() < nextLine.start() ? nextLine : lineAfter(source, comment.end());
        addForEachRule(ignoredLines, text.substring(command.length()), nextLine);
      }
    }
  }

  private IgnoreComments(IgnoreComments own, Map<ToolComment, List<IgnoredStretch>> forTools) {
    this.inOrder = own.inOrder;
    this.switches = own.switches;
    this.ignoredLines = own.ignoredLines;
    this.forTools = forTools;
  }

  /** These comments with those for other tools, whose stretches are in order and do not overlap. */
  IgnoreComments with(Map<ToolComment, List<IgnoredStretch>> stretches) {
    return new IgnoreComments(this, stretches);
  }

  /** All comments of the document, whatever they say, in order. */
  List<Comment> comments() {
    return inOrder;
  }

  public boolean isEmpty() {
    return switches.isEmpty() && ignoredLines.isEmpty() && forTools.isEmpty();
  }

  /** Whether a comment of this kind shields a match that starts at {@code sourceOffset}. */
  public boolean ignores(ToolComment kind, String ruleId, int sourceOffset, String matched) {
    List<IgnoredStretch> stretches = forTools.getOrDefault(kind, List.of());
    int index = BinarySearch.firstAtLeast(stretches, IgnoredStretch::end, sourceOffset + 1);
    return index < stretches.size()
        && stretches.get(index).start() <= sourceOffset
        && stretches.get(index).ignoresMatch().test(ruleId, matched);
  }

  /** Whether the rule is switched off for a match that starts at {@code sourceOffset}. */
  public boolean ignores(String ruleId, int sourceOffset) {
    Switch general = lastSwitch(EVERY_RULE, sourceOffset);
    Switch own = lastSwitch(ruleId, sourceOffset);
    return !(own.offset > general.offset ? own : general).on
        || isOnIgnoredLine(EVERY_RULE, sourceOffset)
        || isOnIgnoredLine(ruleId, sourceOffset);
  }

  private Switch lastSwitch(String ruleId, int offset) {
    List<Switch> all = switches.getOrDefault(ruleId, List.of());
    int later = BinarySearch.firstAtLeast(all, Switch::offset, offset + 1);
    return later == 0 ? new Switch(-1, true) : all.get(later - 1);
  }

  private boolean isOnIgnoredLine(String ruleId, int offset) {
    List<Span> lines = ignoredLines.getOrDefault(ruleId, List.of());
    int index = BinarySearch.firstAtLeast(lines, Span::end, offset + 1);
    return index < lines.size() && lines.get(index).start() <= offset;
  }

  /** Blank lines are passed over, because formatters put one after a comment. */
  private static Span lineAfter(String source, int offset) {
    int start =
        Text.skip(source, Lines.endOfLine(source, offset), source.length(), Characters::isSpace);
    return new Span(start, Lines.endOfLine(source, start));
  }

  /** An id may hold spaces, so each stretch between commas counts both whole and word by word. */
  private static <T> void addForEachRule(Map<String, List<T>> byRule, String ids, T item) {
    Set<String> named = new LinkedHashSet<>();
    for (String listed : Text.split(ids, ',')) {
      if (!Text.isBlank(listed)) {
        named.add(Text.singleSpaced(Text.trim(listed)));
        named.add(Text.singleSpaced(Text.trim(listed.replace("\"", ""))));
        named.addAll(Text.wordSet(listed));
      }
    }
    for (String id : named.isEmpty() ? Set.of(EVERY_RULE) : named) {
      byRule.computeIfAbsent(id, key -> new ArrayList<>()).add(item);
    }
  }

  private static boolean isDivider(int c) {
    return Characters.isSpace(c) || c == ',';
  }
}
