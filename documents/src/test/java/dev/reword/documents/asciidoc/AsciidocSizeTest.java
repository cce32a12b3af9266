package dev.reword.documents.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.SectionLink;
import dev.reword.formats.TestRewriter;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input of this size would take hours, or overflow the stack, if any step were not linear. */
class AsciidocSizeTest {
  private static final DocumentReader ASCIIDOC = new AsciidocReader();
  private static final int MANY = 100_000;

  private static void assertRewritesTheEnd(String start) {
    String result = TestRewriter.replacing("colour", "color").apply(start + "colour", ASCIIDOC);
    assertThat(result.equals(start + "color")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*a ",
        "_a ",
        "`a ",
        "\"`a ",
        "^a",
        "[a",
        "[a]",
        "[*a ",
        "]*",
        "<<a ",
        "((a ",
        "[[a,",
        "{a",
        "{a:",
        "{a}",
        "{{ ",
        "link:",
        "link:a[",
        "image:a ",
        "pass:[",
        "stem:",
        "a:",
        "https://a",
        "https://a[",
        "footnote:[",
        "\"a > ",
        "&a",
        "\\",
        "> ",
        "a,",
        "+a "
      })
  void readsMarkupThatIsNeverClosed(String opener) {
    String document = "x " + opener.repeat(MANY) + "\n\n";
    assertRewritesTheEnd(document);
    assertThat(ASCIIDOC.sectionLinks(document + "<<_a>>"))
        .last()
        .returns("_a", SectionLink::fragment);
  }

  @Test
  void readsDeeplyNestedBlocksAndLists() {
    assertRewritesTheEnd(lines(3_000, depth -> "=".repeat(depth + 4)));
    assertRewritesTheEnd(lines(3_000, depth -> "*".repeat(depth + 1) + " item") + "- ");
    assertRewritesTheEnd(lines(MANY, i -> "// comment") + lines(MANY, i -> "[role=a]"));
  }

  @Test
  void leavesAloneWhatLiesInTooManyQuotes() {
    String quoted = "> ".repeat(MANY) + "colour";
    assertThat(ASCIIDOC.read(quoted).blocks()).isEmpty();
    assertRewritesTheEnd("> ".repeat(20));
  }

  @Test
  void readsHugeTables() {
    assertRewritesTheEnd(
        "[cols=\"999999999*a\"]\n|===\n" + "999999999*|a .999999999+|b\n".repeat(MANY / 10) + "|");
    assertRewritesTheEnd("|===\n" + "|a ".repeat(MANY) + "|");
    assertRewritesTheEnd(",===\n" + "a,\"b\nc\"\n".repeat(MANY));
  }

  @Test
  void editsEveryCellOfOneLongLine() {
    String table = "|===\n" + "|cat ".repeat(MANY / 2);
    String result = TestRewriter.replacing("cat", "x|y").apply(table, ASCIIDOC);
    assertThat(result.equals(table.replace("cat", "x\\|y"))).isTrue();
  }

  @Test
  void editsAHugeParagraphWithEscapes() {
    String paragraph = "the cat,\n".repeat(MANY / 2);
    String result = TestRewriter.replacing("cat", "C++").apply(paragraph, ASCIIDOC);
    assertThat(result.equals(paragraph.replace("cat", "C{plus}{plus}"))).isTrue();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
