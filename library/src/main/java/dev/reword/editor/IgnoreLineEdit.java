package dev.reword.editor;

import dev.reword.core.document.MarkupElement;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Lines;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.DocumentFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the comment that switches a rule off for one line. A comment can split a paragraph, a list
 * or a table, so each place for it is tried out, and counts only if the document reads as before.
 */
final class IgnoreLineEdit {
  private static final String COMMAND = "reword-disable-next-line";

  /** Such a comment at the end of a line. The group ends with its last id. */
  private static final Pattern EXISTING =
      Pattern.compile("(" + COMMAND + "[ ,]+\\S.*?)\\s*(?:-->|\\*/\\s*}|$)[\\s\\\\]*$");

  /** These would end a comment, or open a tag of a template. */
  private static final Pattern UNWRITABLE_ID = Pattern.compile("--|\\*/|\\{[{%#]|\\R|^\\s*$");

  /** Comments for other tools, which must stay right above their line. */
  private static final Pattern BOUND_TO_NEXT_LINE = Pattern.compile("-next-line|prettier-ignore");

  /** The opening line of an admonition or a tab, whose rest is its title. */
  private static final Pattern TITLE_LINE = Pattern.compile("[\\s>]*[!?:=/]{3}");

  private static final Pattern RST_ADMONITION =
      Pattern.compile(
          "\\s*\\.\\. (?:note|tip|hint|warning|caution|danger|error|important|attention|seealso)::\\s*");

  private static final String CELLS = "td|th";
  private static final String HEADINGS = "h[1-6]";
  private static final String ITEMS = "li|dt|dd";

  private final DocumentExcerpt excerpt;
  private final String text;
  private final String lineBreak;
  private final int offset;
  private final Span line;

  /** The last line above that is not blank; empty at the top. */
  private final Span previous;

  private final boolean followsGap;

  /** For the line of some prose, in a source with markup and without a byte order mark. */
  IgnoreLineEdit(String source, int proseOffset, DocumentFormat format) {
    excerpt = DocumentExcerpt.around(source, proseOffset, format);
    text = excerpt.text();
    lineBreak = EditedFile.lineBreakOf(source);
    offset = proseOffset - excerpt.start();
    Lines lines = new Lines(text);
    int number = lines.lineAt(offset);
    line = lines.span(number);
    int above = number - 1;
    while (above > 0 && Text.isBlank(lines.span(above).of(text))) {
      above--;
    }
    previous = above == 0 ? new Span(0, 0) : lines.span(above);
    followsGap = above == 0 || above < number - 1;
  }

  /** Empty if no comment can silence the rule there and leave the page as it is. */
  Optional<TextEdit> forRule(String id) {
    if (UNWRITABLE_ID.matcher(id).find()) {
      return Optional.empty();
    }
    return candidates(id).stream()
        .filter(edit -> onlySilences(edit, id))
        .findFirst()
        .map(edit -> edit.shifted(excerpt.start()));
  }

  private boolean onlySilences(TextEdit edit, String id) {
    DocumentExcerpt edited = excerpt.edited(edit);
    return edited.document().ignoreComments().ignores(id, offset + edit.text().length())
        && edited.structure().equals(excerpt.structure());
  }

  private List<TextEdit> candidates(String id) {
    // A second comment would become the next line of the first.
    Matcher existing = EXISTING.matcher(previous.of(text));
    if (existing.find()) {
      return List.of(insert(previous.start() + existing.end(1), ", " + id));
    }
    if (isInTable() || BOUND_TO_NEXT_LINE.matcher(previous.of(text)).find()) {
      return List.of();
    }
    String words = COMMAND + " " + id;
    return switch (excerpt.format()) {
      case MARKDOWN -> inMarkdown("<!-- " + words + " -->");
      case MDX -> inMarkdown("{/* " + words + " */}");
      case HTML -> inHtml("<!-- " + words + " -->");
      case RST -> inRst(".. " + words);
      case ASCIIDOC -> inAsciidoc("// " + words);
      default -> List.of();
    };
  }

  /** The outline calls an admonition of AsciiDoc a cell too. */
  private boolean isInTable() {
    return excerpt.format() != DocumentFormat.HTML
        && excerpt
            .elementsAt(offset, CELLS)
            .anyMatch(
                cell ->
                    excerpt
                        .elementsAt(offset, "div")
                        .noneMatch(block -> isAdmonition(block, cell)));
  }

  private static boolean isAdmonition(MarkupElement block, MarkupElement cell) {
    return block.classes().contains("admonitionblock") && block.start() == cell.start();
  }

  /** A line of its own is a block, so within a paragraph or a list it ends the line above. */
  private List<TextEdit> inMarkdown(String comment) {
    List<TextEdit> edits = new ArrayList<>();
    String prefix = leading(line, " \t>");
    boolean opensLaterItem =
        excerpt.elementsAt(offset, "li|dd").anyMatch(item -> item.start() >= line.start())
            && excerpt.isWithin(previous.end() - 1, ITEMS);
    if (followsGap && !opensLaterItem) {
      // Some dialects take a table or a heading only after a blank line.
      edits.add(insert(line.start(), prefix + comment + lineBreak + lineBreak));
    }
    if (previousEndsWithProse()) {
      int end = Text.skipBack(text, previous.end(), previous.start(), Characters::isBlank);
      edits.add(insert(text.charAt(end - 1) == '\\' ? end - 1 : end, comment));
    } else if (!opensLaterItem && !previous.of(text).contains("[!")) {
      // Where alerts such as [!NOTE] are unknown, their mark is the first line of a paragraph.
      edits.add(insert(line.start(), prefix + comment + lineBreak));
    }
    return edits;
  }

  private List<TextEdit> inHtml(String comment) {
    String lower = Text.lower(line.of(text));
    // Nothing may precede a declaration, and a line break shows in preformatted text.
    return lower.contains("<?xml") || lower.contains("<!doctype") || lower.contains("</pre")
        ? List.of()
        : List.of(insert(line.start(), leading(line, " \t") + comment + lineBreak));
  }

  /**
   * A comment is a block, which ends a list, comes between a label and its section, and is refused
   * at the head of many directives.
   */
  private List<TextEdit> inRst(String comment) {
    String indent = leading(line, " \t");
    String above = previous.of(text);
    int aboveIndent = leading(previous, " \t").length();
    int opening = line.start() + indent.length();
    int firstWord = Text.skip(text, opening, line.end(), c -> c == '*' || c == '`');
    boolean opensParagraph =
        excerpt.hasProseIn(new Span(opening, firstWord + 1))
            && excerpt.elementsAt(offset, ITEMS).noneMatch(item -> item.start() >= line.start());
    boolean followsItem = excerpt.isWithin(previous.end() - 1, ITEMS + "|" + CELLS);
    boolean followsSibling =
        aboveIndent >= indent.length() && !above.matches("\\s*(?:\\.\\. |:[\\w-]+:(?: |$)).*");
    boolean fits =
        followsGap
            && (opensParagraph || (!followsItem && aboveIndent == indent.length()))
            && (followsSibling || RST_ADMONITION.matcher(above).matches());
    return fits
        ? List.of(insert(line.start(), indent + comment + lineBreak + lineBreak))
        : List.of();
  }

  /** Asciidoctor drops comment lines from paragraphs, but one after a blank line ends a list. */
  private List<TextEdit> inAsciidoc(String comment) {
    if (previous.of(text).equals("+")) {
      return List.of();
    }
    if (!followsGap || !excerpt.isWithin(offset, ITEMS) || previous.length() == 0) {
      return List.of(insert(line.start(), comment + lineBreak));
    }
    boolean followsBareTerm = previous.of(text).matches(".*(?:::|;;)\\s*");
    return (previousEndsWithProse() && !followsBareTerm)
            || excerpt.isWithin(previous.end() - 1, HEADINGS)
        ? List.of(insert(previous.end(), lineBreak + comment))
        : List.of();
  }

  /** A comment in a heading may change its anchor, and one after attributes undoes them. */
  private boolean previousEndsWithProse() {
    int last = Text.skipBack(text, previous.end(), previous.start(), Characters::isBlank) - 1;
    return last >= 0
        && "}]>|".indexOf(text.charAt(last)) < 0
        && excerpt.hasProseIn(previous)
        && !TITLE_LINE.matcher(previous.of(text)).lookingAt()
        && !excerpt.isWithin(last, HEADINGS + "|" + CELLS);
  }

  private String leading(Span span, String characters) {
    return text.substring(
        span.start(), Text.skip(text, span.start(), span.end(), c -> characters.indexOf(c) >= 0));
  }

  private static TextEdit insert(int at, String inserted) {
    return new TextEdit(at, at, inserted);
  }
}
