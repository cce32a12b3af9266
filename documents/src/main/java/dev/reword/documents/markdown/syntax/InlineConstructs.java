package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list of inline constructs, of which the first that fits a place is taken. Immutable. */
final class InlineConstructs {
  private static final int ASCII = 128;

  private final List<List<InlineConstruct>> byTrigger = new ArrayList<>();
  private final Set<Character> triggers = new HashSet<>();

  InlineConstructs(List<InlineConstruct> constructs) {
    for (int c = 0; c < ASCII; c++) {
      byTrigger.add(new ArrayList<>(0));
    }
    for (InlineConstruct construct : constructs) {
      for (char trigger : construct.triggers().toCharArray()) {
        byTrigger.get(trigger).add(construct);
        triggers.add(trigger);
      }
    }
  }

  Set<Character> triggers() {
    return triggers;
  }

  @Nullable SiteMarkup recognise(MarkdownSource source, int start) {
    char trigger = source.text.charAt(start);
    if (trigger >= ASCII) {
      return null;
    }
    for (InlineConstruct construct : byTrigger.get(trigger)) {
      SiteMarkup markup = construct.recognise(source, start);
      if (markup != null && !cutsCodeSpan(source, markup, construct)) {
        return markup;
      }
    }
    return null;
  }

  /** To take half of a code span would turn the code after it into prose. */
  private static boolean cutsCodeSpan(
      MarkdownSource source, SiteMarkup markup, InlineConstruct construct) {
    // The last line of a tag or expression may well hold the end of a template literal.
    boolean spansLines = markup.end() > source.lineEnd(markup.start());
    if ((spansLines && construct.mayBeBlock())
        || source.find("`", markup.start()) >= markup.end()) {
      return false;
    }
    int lastLine =
        Text.skipBack(source.text, markup.end(), markup.start(), c -> !Characters.isLineBreak(c));
    boolean open = false;
    for (int at = lastLine; at < markup.end(); at++) {
      open ^= source.at(at) == '`' && source.before(at) != '`' && source.before(at) != '\\';
    }
    boolean isClosedLater = source.find("`", markup.end()) < source.paragraphEnd(markup.end());
    return open && isClosedLater && source.maySearchOn(markup.end() - lastLine);
  }
}
