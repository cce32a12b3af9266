package dev.reword.documents.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.text.Text;
import dev.reword.formats.TestRewriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws documents in which "cat" is always prose, and "Cat" never is. */
class AsciidocPropertyTest {
  private static final DocumentReader ASCIIDOC = new AsciidocReader();
  private static final int DOCUMENTS = 400;

  /** W stands for words, I for inline text, and B for blocks. */
  private static final List<String> INLINES =
      List.of(
          "W",
          "W",
          "W,",
          "(W)",
          "*W*",
          "_W_",
          "**W**",
          "W [.role]#W#",
          "*W _W_ W*",
          "\"`W`\"",
          "`Cat`",
          "+Cat+",
          "pass:[Cat]",
          "{Cat}",
          "<<Cat-id,W>>",
          "<<Cat-id>>",
          "link:Cat[W]",
          "xref:Cat-id[W,role=Cat]",
          "https://a.org/Cat[W^]",
          "footnote:[W]",
          "image:Cat.png[Cat]",
          "kbd:[Cat]",
          "(((Cat)))");

  private static final List<String> BLOCKS =
      List.of(
          "I",
          "I\nI",
          "I +\nI",
          "I\n// Cat\nI",
          "== I",
          ".I\nI",
          "NOTE: I",
          "* I\n  I\n** I",
          ". I\n+\nI",
          "I:: I\nI::\n  I",
          "> I\n> I",
          "----\nCat\n----",
          "[source]\nCat",
          "....\nCat\n....",
          ":Cat: Cat",
          "image::Cat.png[Cat]",
          "=@\nB\n=@",
          "*@\nB\n*@",
          "[verse]\n____\nCat\n____",
          "[cols=\"1,m,a\"]\n|===\n|I |Cat |* I\n|I\n\nI |Cat\n|I\n|===",
          ",===\nW,W\nW,W\n,===",
          ":===\nW:W\n:===");

  @Test
  void rewritesAllProseAndNothingElse() {
    TestRewriter rewriter = TestRewriter.replacing("cat", "wild tiger");
    for (int seed = 0; seed < DOCUMENTS; seed++) {
      String document = blocks(new Random(seed), 0);
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String input = document.replace("\n", lineEnd);
        assertThat(rewriter.apply(input, ASCIIDOC))
            .as("seed %d", seed)
            .isEqualTo(input.replace("cat", "wild tiger"));
      }
    }
  }

  /** A second rule finds the new word again in every place, so none has become markup or code. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "*ox*",
        "_ox_",
        "`ox`",
        "#ox#",
        "+ox+",
        "ox C++",
        "^ox^",
        "{ox}",
        "<<ox>>",
        "[[ox]]",
        "ox]",
        "ox:: a",
        "ox | b",
        "ox, c=d",
        "\"ox\"",
        "// ox",
        ". ox",
        ":ox: x",
        "(((ox)))",
        "kbd:[ox]",
        "ox\\",
        "ox +"
      })
  void newTextStaysProseAndLeavesTheRestAsItWas(String replacement) {
    TestRewriter rewriter = TestRewriter.replacing("cat", replacement);
    TestRewriter finder = TestRewriter.rules("{regex: 'ox|cat|Cat|dog', case: exact, word: false}");
    int drawn = 0;
    int written = 0;
    for (int seed = 0; seed < DOCUMENTS / 4; seed++) {
      String document = blocks(new Random(seed), 0);
      String result = rewriter.apply(document, ASCIIDOC);
      List<String> before = wordsFound(finder, document);
      List<String> after = wordsFound(finder, result);
      assertThat(after)
          .as("seed %d:%n%s", seed, result)
          .map(word -> word.replace("ox", "cat"))
          .isEqualTo(before);
      assertThat(ASCIIDOC.read(result).blocks()).hasSameSizeAs(ASCIIDOC.read(document).blocks());
      drawn += Collections.frequency(before, "cat");
      written += Collections.frequency(after, "ox");
    }
    assertThat(written).isGreaterThan(drawn * 95 / 100);
  }

  @Test
  void deletionsLeaveTheOtherWordsProse() {
    TestRewriter rewriter = TestRewriter.replacing("cat", "");
    TestRewriter finder = TestRewriter.rules("{regex: 'Cat|dog', case: exact}");
    for (int seed = 0; seed < DOCUMENTS; seed++) {
      String document = blocks(new Random(seed), 0);
      String result = rewriter.apply(document, ASCIIDOC);
      assertThat(wordsFound(finder, result))
          .as("seed %d:%n%s", seed, result)
          .isEqualTo(wordsFound(finder, document));
      assertThat(result.split("Cat", -1)).hasSameSizeAs(document.split("Cat", -1));
    }
  }

  @Test
  void keepsEveryOtherCharacterOfBrokenMarkup() {
    List<String> pieces =
        Text.split(
            "cat~ ~\n~\n\n~*~_~`~+~++~\\~[~]~[[~]]~<<~>>~((~))~{~}~\"~,~=~|~::~|===~,===~--~----~> ~link:~image:~image::~footnote:~pass:~https://~:~.~#~^~&~;",
            '~');
    TestRewriter rewriter =
        TestRewriter.ofFiles(
            Map.of("also", "alt"), "rules", "rules: [{find: cat, replace: dog, case: exact}]");
    Random random = new Random(1);
    for (int i = 0; i < DOCUMENTS * 20; i++) {
      String document =
          random
              .ints(1 + random.nextInt(25), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      assertThat(rewriter.apply(document, ASCIIDOC).replace("dog", "cat")).isEqualTo(document);
      assertThat(ASCIIDOC.sectionLinks(document))
          .allMatch(link -> link.start() < document.length());
    }
  }

  private static List<String> wordsFound(TestRewriter finder, String document) {
    return finder.check(document, ASCIIDOC).stream()
        .map(finding -> document.substring(finding.start(), finding.end()))
        .toList();
  }

  private static String blocks(Random random, int depth) {
    List<String> blocks = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      String template = BLOCKS.get(random.nextInt(BLOCKS.size()));
      // A block's delimiter differs from those of the blocks around it.
      String delimited =
          template.replace("=@", "=".repeat(4 + depth)).replace("*@", "*".repeat(4 + depth));
      blocks.add(filled(delimited, random, depth));
    }
    return String.join("\n\n", blocks);
  }

  private static String filled(String template, Random random, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      switch (c) {
        case 'W' ->
            text.append(List.of("cat", "my cat", "cat dog", "dog cat dog").get(random.nextInt(4)));
        case 'B' -> text.append(depth < 3 ? blocks(random, depth + 1) : "cat");
        case 'I' -> {
          text.append(filled(INLINES.get(random.nextInt(INLINES.size())), random, depth));
          text.append(' ')
              .append(filled(INLINES.get(random.nextInt(INLINES.size())), random, depth));
        }
        default -> text.append(c);
      }
    }
    return text.toString();
  }
}
