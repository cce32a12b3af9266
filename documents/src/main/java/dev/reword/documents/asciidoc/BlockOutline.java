package dev.reword.documents.asciidoc;

import dev.reword.core.text.Text;
import dev.reword.documents.outline.OutlineCollector;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds blocks to an outline, with the names that Asciidoctor gives in HTML. For one thread. */
final class BlockOutline {
  private static final Set<String> ADMONITIONS =
      Set.of("note", "tip", "important", "warning", "caution");
  private static final String UNDERLINES = "=-~^+";
  private static final int DEEPEST_HEADING = 6;

  /** An open section that has a role. */
  private record Section(int level, String roles, int start) {}

  private final String source;
  private final OutlineCollector outline;
  private final Deque<Section> sections = new ArrayDeque<>();

  BlockOutline(String source, OutlineCollector outline) {
    this.source = source;
    this.outline = outline;
  }

  /** Adds a title, given its last line, which may be an underline. */
  void addTitle(AsciidocLine first, AsciidocLine last, BlockAttributes attributes) {
    int level =
        first.equals(last)
            ? Text.skip(source, first.start(), first.end(), c -> c == '=' || c == '#')
                - first.start()
            : UNDERLINES.indexOf(source.charAt(last.start())) + 1;
    outline.add(
        "h" + Math.min(level, DEEPEST_HEADING),
        attributes.isDiscrete() ? attributes.roles() : "",
        first.start(),
        last.end());
    if (!attributes.isDiscrete()) {
      closeSections(level, first.start());
      if (!attributes.roles().isEmpty()) {
        sections.push(new Section(level, attributes.roles(), first.start()));
      }
    }
  }

  /** Ends the sections of this level and those below it. */
  void closeSections(int level, int end) {
    while (!sections.isEmpty() && sections.element().level >= level) {
      Section section = sections.pop();
      outline.add("div", section.roles, section.start, end);
    }
  }

  /** Adds a paragraph, block macro or delimited block, together with its title. */
  void addBlock(
      @Nullable AsciidocLine title, AsciidocLine first, int end, BlockAttributes attributes) {
    int start = title == null ? first.start() : title.start();
    char mark = first.kind() == LineKind.DELIMITER ? source.charAt(first.start()) : ' ';
    String style =
        first.kind() == LineKind.ADMONITION
            ? Text.lower(source.substring(first.start(), source.indexOf(':', first.start())))
            : attributes.style();
    if (ADMONITIONS.contains(style)) {
      // Asciidoctor lays an admonition out as a table.
      outline.add("div", "admonitionblock " + style + " " + attributes.roles(), start, end);
      outline.add("td", start, end);
    } else if ("|,:!".indexOf(mark) >= 0) {
      outline.add("table", attributes.roles(), start, end);
      outline.add("caption", start, title == null ? start : title.end());
    } else {
      String classes = Text.trim(classOf(mark) + " " + attributes.roles());
      if (!classes.isEmpty()) {
        outline.add("div", classes, start, end);
      }
      if (mark == '_' || style.equals("quote") || first.kind() == LineKind.QUOTE) {
        outline.add("blockquote", first.start(), end);
      }
    }
  }

  private static String classOf(char delimiter) {
    return switch (delimiter) {
      case '=' -> "exampleblock";
      case '*' -> "sidebarblock";
      case '_' -> "quoteblock";
      default -> "";
    };
  }

  /** Starts an item, with a list of its own. {@link OpenLists} ends both. */
  void openItem(AsciidocLine item, String marker, String roles) {
    if (item.kind() == LineKind.TERM) {
      outline.open("dl", roles, item.start());
      outline.add("dt", item.start(), item.textEnd());
      outline.open("dd", "", item.textEnd());
    } else {
      outline.open("*-\u2022".indexOf(marker.charAt(0)) >= 0 ? "ul" : "ol", roles, item.start());
      outline.open("li", "", item.start());
    }
  }
}
