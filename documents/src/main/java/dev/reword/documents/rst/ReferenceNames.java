package dev.reword.documents.rst;

import dev.reword.core.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that one document gives to its titles and targets, and those that it refers to. */
final class ReferenceNames {
  private final Set<String> used = new HashSet<>();
  private final Set<String> titles = new HashSet<>();
  private final Map<String, String> destinations = new HashMap<>();

  /** A name as docutils compares it. */
  static String normalised(String written) {
    return folded(unescaped(written));
  }

  /** The same for a text whose escapes are decoded. */
  static String folded(String text) {
    return Text.lower(Text.singleSpaced(Text.trim(text)));
  }

  static String unescaped(String written) {
    if (written.indexOf('\\') < 0) {
      return written;
    }
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < written.length(); at++) {
      char c = written.charAt(at);
      if (c != '\\') {
        text.append(c);
      } else if (++at < written.length() && " \n".indexOf(written.charAt(at)) < 0) {
        text.append(written.charAt(at));
      }
    }
    return text.toString();
  }

  /** The name that the destination of a link or target refers to; null if it is an address. */
  static @Nullable String referredToBy(String destination) {
    int last = destination.length() - 1;
    if (!destination.endsWith("_")
        || InlineEdges.isEscaped(destination, last)
        || destination.contains("://")) {
      return null;
    }
    boolean isQuoted = last > 1 && destination.startsWith("`") && destination.endsWith("`_");
    return normalised(
        isQuoted ? destination.substring(1, last - 1) : destination.substring(0, last));
  }

  /** Notes the names that a text gives and uses. */
  void add(InlineText text, TextElement.Kind kind) {
    for (InlineMarkup markup : text.markup()) {
      switch (markup.kind()) {
        case REFERENCE -> used.add(nameOf(markup, text));
        case NAMED_LINK, TARGET -> addTarget(nameOf(markup, text), markup.target());
        default -> addTarget("", markup.role().isEmpty() ? markup.target() : "");
      }
    }
    if (kind == TextElement.Kind.TITLE) {
      titles.add(folded(text.shown()));
    }
  }

  static String nameOf(InlineMarkup markup, InlineText text) {
    return normalised(markup.content().of(text.text()));
  }

  void addTarget(String name, String destination) {
    if (!name.isEmpty()) {
      destinations.putIfAbsent(name, destination);
    }
    String referred = referredToBy(destination);
    if (referred != null) {
      used.add(referred);
    }
  }

  boolean isUsed(String name) {
    return used.contains(name);
  }

  boolean isTitle(String name) {
    return titles.contains(name);
  }

  /** Whether a target has this name, which then wins over a title that has it too. */
  boolean isExplicit(String name) {
    return destinations.containsKey(name);
  }

  /** Whether a link can take a name without making another target ambiguous, or hiding a title. */
  boolean isFreeForLink(String name, String destination) {
    return isExplicit(name) ? destination.equals(destinations.get(name)) : !isUsed(name);
  }

  /** Two titles with one name cannot be referred to. */
  boolean isFreeForTitle(String name) {
    return !isUsed(name) || !isTitle(name) || isExplicit(name);
  }
}
