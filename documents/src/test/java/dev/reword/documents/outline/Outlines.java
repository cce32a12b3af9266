package dev.reword.documents.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.Outline;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.InstanceOfAssertFactories;

/** Shows what a reader gives with an outline. In sources, ¶ stands for a line break. */
public final class Outlines {
  private static final Pattern WORD = Pattern.compile("\\b[A-Z]\\b");

  private Outlines() {}

  /** Reads a source with its outline, and asserts that the blocks are those without it. */
  public static Document read(DocumentReader reader, String row, ExtraText... also) {
    String source = row.replace('¶', '\n');
    Set<ExtraText> extra = new HashSet<>(List.of(also));
    Document without = reader.including(Set.copyOf(extra)).read(source);
    extra.add(ExtraText.OUTLINE);
    Document with = reader.including(extra).read(source);
    assertThat(without.outline()).isSameAs(Outline.NONE);
    assertThat(with.blocks().stream().map(block -> block.text() + block.regions()))
        .containsExactlyElementsOf(
            without.blocks().stream().map(block -> block.text() + block.regions()).toList());
    return with;
  }

  /**
   * Each word of one capital letter in the blocks and then in the other text, with the elements
   * that hold it: {@code A=ul/li B=div.note}. A plus marks other text.
   */
  public static String paths(Document document) {
    List<String> paths = new ArrayList<>();
    document.blocks().forEach(block -> addPaths("", block, document.outline(), paths));
    document
        .outline()
        .otherText()
        .forEach(block -> addPaths("+", block, document.outline(), paths));
    return String.join(" ", paths);
  }

  private static void addPaths(String mark, Block block, Outline outline, List<String> paths) {
    for (Matcher word = WORD.matcher(block.text()); word.find(); ) {
      int offset = block.map().sourceStart(word.start());
      paths.add(
          outline.elements().stream()
              .filter(element -> element.start() <= offset && offset < element.end())
              .map(element -> Text.trim(element.name() + " " + element.classes()).replace(' ', '.'))
              .collect(Collectors.joining("/", mark + word.group() + "=", "")));
    }
  }

  static void assertComments(DocumentReader reader, String row, String... expected) {
    assertThat(read(reader, row).ignoreComments())
        .extracting("inOrder", InstanceOfAssertFactories.list(IgnoreComments.Comment.class))
        .map(comment -> Text.trim(comment.text()))
        .containsExactly(expected);
  }
}
