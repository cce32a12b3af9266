package dev.reword.documents.rst;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.Block;
import dev.reword.core.document.DocumentReader;
import dev.reword.formats.TestRewriter;
import dev.reword.formats.tree.Json;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RstPropertyTest {
  private static final DocumentReader RST = new RstReader();
  private static final int DOCUMENTS = 200;

  @ParameterizedTest
  @ValueSource(strings = {"cue", "piece of advice", "助言集"})
  void givesTheDocumentThatWouldHaveBeenWrittenWithTheNewWord(String word) {
    TestRewriter rewriter = TestRewriter.replacing("tip", word);
    for (long seed = 0; seed < DOCUMENTS; seed++) {
      assertThat(rewriter.apply(RandomRst.document(seed, "tip"), RST))
          .as("seed %d", seed)
          .isEqualTo(RandomRst.document(seed, word));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*a*", "a_", "`a`", "|a|", "- a", "1.", "a::", "\\", "a : b", ":a: b", "..", "<a>", "=", "+"
      })
  void writesPunctuationAsText(String replacement) {
    TestRewriter rewriter =
        TestRewriter.rules(
            "{find: [Some, word], case: exact, replace: " + Json.write(replacement) + "}");
    for (long seed = 0; seed < DOCUMENTS; seed++) {
      String document = RandomRst.document(seed, "word");

      assertThat(withoutWords(texts(rewriter.apply(document, RST)), replacement))
          .as("seed %d", seed)
          .isEqualTo(withoutWords(texts(document), replacement));
    }
  }

  @Test
  void keepsEveryBlockWhenWordsAreDeletedAndLinesJoined() {
    TestRewriter rewriter =
        TestRewriter.rules("{find: [word, my, word Some, here Some], replace: ''}");
    for (long seed = 0; seed < DOCUMENTS; seed++) {
      String document = RandomRst.document(seed, "word");
      String rewritten = rewriter.apply(document, RST);

      assertThat(texts(rewritten)).as("seed %d", seed).hasSameSizeAs(texts(document));
      assertThat(rewritten.split("tip", -1))
          .as("seed %d", seed)
          .hasSameSizeAs(document.split("tip", -1));
      assertThat(texts(rewritten))
          .as("seed %d", seed)
          .noneMatch(text -> text.contains("tip") && !text.contains("/tip"));
    }
  }

  @Test
  void readsAndWritesDocumentsWithPiecesCutOut() {
    TestRewriter rewriter =
        TestRewriter.rules(
            "{find: word, replace: '*a'}, {find: [Some, my], replace: '', case: exact}");
    for (long seed = 0; seed < 5 * DOCUMENTS; seed++) {
      Random random = new Random(seed);
      StringBuilder broken = new StringBuilder(RandomRst.document(seed, "word"));
      for (int cuts = broken.length() / 60; cuts > 0; cuts--) {
        int at = random.nextInt(broken.length());
        broken.replace(
            at,
            at + random.nextInt(4),
            List.of("", " ", "\n", "\t", "\\", "`").get(random.nextInt(6)));
      }
      String document = broken.toString();

      assertThat(rewriter.apply(document, RST).split("tip", -1))
          .as("seed %d", seed)
          .hasSameSizeAs(document.split("tip", -1));
      assertThat(RST.sectionLinks(document)).allMatch(link -> link.start() <= document.length());
    }
  }

  private static List<String> texts(String document) {
    return RST.read(document).blocks().stream().map(Block::text).toList();
  }

  /** The texts, in which the old words and the new one are all alike. */
  private static List<String> withoutWords(List<String> texts, String replacement) {
    return texts.stream()
        .map(text -> text.replace("Some", replacement).replace("word", replacement))
        .toList();
  }
}
