package dev.reword.core.document;

import dev.reword.core.platform.Platform;
import dev.reword.core.text.OffsetMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Adds to a document those comments for other tools that the rules of a pass obey. Other kinds are
 * not looked for, so they cost nothing. Immutable and safe to share.
 */
public record ToolCommentReader(Set<ToolComment> kinds, Platform platform) {
  /** Reads a source with its comments. */
  public Document read(String source, DocumentReader reader) {
    Document document = reader.read(source);
    if (kinds.isEmpty()) {
      return document;
    }
    Map<ToolComment, List<IgnoredStretch>> found = new LinkedHashMap<>();
    for (ToolComment kind : kinds) {
      List<IgnoredStretch> stretches =
          switch (kind) {
            case CODESPELL_IGNORE -> inLines(source, reader, document, CodespellComments::in);
            case PRH_DISABLE -> inLines(source, reader, document, new PrhComments(platform)::in);
            case VALE -> ValeComments.among(document.ignoreComments().comments());
            case TEXTLINT_DISABLE -> TextlintComments.among(commentsOf(source, document));
          };
      if (!stretches.isEmpty()) {
        found.put(kind, stretches);
      }
    }
    return new Document(
        document.blocks(),
        document.ignoreComments().with(found),
        document.layout(),
        document.outline());
  }

  private static List<IgnoreComments.Comment> commentsOf(String source, Document document) {
    List<IgnoreComments.Comment> comments = new ArrayList<>(document.ignoreComments().comments());
    if (document.blocks().size() == 1 && document.blocks().get(0).isPlain()) {
      comments.addAll(TextlintComments.inPlainText(source));
    }
    return comments;
  }

  /** Searches the lines as their author sees them, and gives places in the source. */
  private static List<IgnoredStretch> inLines(
      String source,
      DocumentReader reader,
      Document document,
      Function<String, List<IgnoredStretch>> search) {
    if (reader.isSourceTyped()) {
      return search.apply(source);
    }
    List<IgnoredStretch> stretches = new ArrayList<>();
    for (Block block : document.blocks()) {
      OffsetMap map = block.map();
      for (IgnoredStretch inBlock : search.apply(block.text())) {
        stretches.add(
            new IgnoredStretch(
                map.sourceStart(inBlock.start()),
                map.sourceEnd(inBlock.end()),
                inBlock.ignoresMatch()));
      }
    }
    stretches.sort(Comparator.comparingInt(IgnoredStretch::start));
    // A text box lies within the source of its paragraph, whose comment then holds for both.
    List<IgnoredStretch> apart = new ArrayList<>();
    for (IgnoredStretch stretch : stretches) {
      if (apart.isEmpty() || apart.get(apart.size() - 1).end() <= stretch.start()) {
        apart.add(stretch);
      }
    }
    return apart;
  }
}
