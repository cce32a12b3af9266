package dev.reword.documents.markdown;

import dev.reword.core.document.BlockEdit;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.MarkupSkipper;
import dev.reword.core.document.SectionLink;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.frontmatter.FrontMatter;
import dev.reword.documents.html.CollectedProse;
import java.util.List;
import java.util.Set;

/** Reads Markdown as sites write it, or MDX. Immutable. */
public final class MarkdownReader implements DocumentReader {
  private final boolean isMdx;
  private final Set<ExtraText> extra;

  public MarkdownReader() {
    this(false, Set.of());
  }

  private MarkdownReader(boolean isMdx, Set<ExtraText> extra) {
    this.isMdx = isMdx;
    this.extra = extra;
  }

  public static MarkdownReader ofMdx() {
    return new MarkdownReader(true, Set.of());
  }

  @Override
  public Document read(String source) {
    return new BlockWalker(new CollectedProse(source, extra), isMdx)
        .walk(FrontMatter.of(source))
        .toDocument();
  }

  @Override
  public DocumentReader including(Set<ExtraText> more) {
    return new MarkdownReader(isMdx, more);
  }

  @Override
  public List<SectionLink> sectionLinks(String source) {
    return MarkdownLinks.in(source, FrontMatter.of(source).end(), isMdx);
  }

  @Override
  public MarkupSkipper markup() {
    return MarkdownSkipper.INSTANCE;
  }

  /** The Markdown of a paragraph that reads as {@code text}, escaped as any new text is. */
  public static String paragraphOf(String text) {
    String placeholder = "x";
    List<TextEdit> edits =
        new MarkdownReader()
            .read(placeholder)
            .blocks()
            .get(0)
            .write(List.of(new BlockEdit(0, 1, text)));
    return edits == null ? MarkdownEscaper.escapeFully(text) : TextEdit.splice(placeholder, edits);
  }
}
