package dev.reword.documents.markdown.syntax;

import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.block.BlockStart;
import org.jspecify.annotations.Nullable;

/**
 * A line that opens or closes a container: {@code ::: tip Title}, {@code :::note[Title]{.wide}},
 * {@code /// note | Title}. What stands between such lines is Markdown like any other.
 */
final class ContainerFence implements BlockConstruct {
  private static final LazyPattern COLONS =
      new LazyPattern(
          """
          (?: :{3,}+ [\\ \\t]*+ | ::(?=[a-z]) ) (?<name>[\\w.-]*+)
          (?: \\[ (?<label>.*) ] (?:\\{.*+)? [\\ \\t]*+ | [\\ \\t]++ (?<title>[^\\s{:] (?:.*[^\\s:])?) [\\s:]*+ | .*+ )
          """,
          Pattern.COMMENTS);
  private static final LazyPattern SLASHES =
      new LazyPattern("/{3,}+[ \\t]*+(?<name>[\\w-]*+)[ \\t]*+(?:\\|[ \\t]*+(?<title>.*+))?");
  private static final LazyPattern HANDLER_OPTION =
      new LazyPattern("(?:handler: ++\\w++|options:|selection:|rendering:)[ \\t]*+$");
  private static final Set<String> TITLED =
      Text.wordSet(
          """
          abstract admonition attention bug caution check danger details error example failure hint
          important info note question quote success summary tip warning
          """);
  private static final Set<String> WITH_ARGUMENTS =
      Text.wordSet("tab tabs code-group code-tabs demo html include");

  @Override
  public String triggers() {
    return ":/";
  }

  @Override
  public boolean mayBeIndentedInParagraph() {
    return true;
  }

  @Override
  public @Nullable BlockStart start(OpeningLine line) {
    boolean hasColons = line.source().at(line.start()) == ':';
    Matcher fence = line.matching(hasColons ? COLONS : SLASHES);
    if (fence == null) {
      return null;
    }
    String name = Text.lower(fence.group("name"));
    MarkdownSource source = line.source();
    int below = source.textStart(source.nextLine(line.start()));
    if (name.contains(".") || (!name.isEmpty() && source.endOf(HANDLER_OPTION, below) >= 0)) {
      // The name of something to document, with its options below it.
      return line.verbatimTo(source.paragraphEnd(line.start()));
    }
    Span label =
        hasColons && line.source().has(":::", line.start())
            ? OpeningLine.spanOf(fence, "label")
            : null;
    Span title = OpeningLine.spanOf(fence, "title");
    return line.verbatimTo(
        line.end(), title != null && isTitle(name, fence.group("title")) ? title : label);
  }

  /** After a name that is not known, one word may be an argument. */
  private static boolean isTitle(String name, String text) {
    return TITLED.contains(name)
        || (!WITH_ARGUMENTS.contains(name) && !text.contains("=") && Text.words(text).size() > 1);
  }
}
