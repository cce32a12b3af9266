package dev.reword.learning.edits;

import dev.reword.core.document.Block;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * The paragraphs of one document before and after its editing, as a reader sees them. Each is on
 * one line, and has one {@link Characters#OBJECT} for each piece of code or address.
 */
public record TextVersions(List<String> before, List<String> after) {
  public static List<String> paragraphsOf(String source, DocumentReader reader) {
    List<String> paragraphs = new ArrayList<>();
    for (Block block : reader.read(source.substring(Text.byteOrderMarkLength(source))).blocks()) {
      if (!block.text().isEmpty() && block.isShownInReports()) {
        Scope.PROSE.forEachParagraph(block, span -> paragraphs.add(proseOf(block, span)));
      }
    }
    paragraphs.removeIf(paragraph -> !Text.any(paragraph, Characters::isLetter));
    return paragraphs;
  }

  private static String proseOf(Block block, Span paragraph) {
    List<Run> runs = new ArrayList<>();
    Scope.PROSE.forEachRun(block, paragraph, runs::add);
    StringBuilder prose = new StringBuilder();
    int end = paragraph.start();
    for (Run run : runs) {
      prose.append(standInFor(block.text().substring(end, run.start())));
      prose.append(run.text(run.start(), run.end()));
      end = run.end();
    }
    prose.append(standInFor(block.text().substring(end, paragraph.end())));
    return Text.trim(Text.singleSpaced(prose.toString()));
  }

  private static String standInFor(String between) {
    return Text.isBlank(between) ? between : String.valueOf(Characters.OBJECT);
  }
}
