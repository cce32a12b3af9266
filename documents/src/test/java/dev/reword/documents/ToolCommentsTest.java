package dev.reword.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.IncrementalChecker;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.docx.Docx;
import dev.reword.documents.encoding.Encoding;
import dev.reword.documents.html.HtmlReader;
import dev.reword.documents.markdown.MarkdownReader;
import dev.reword.documents.parts.TextStream;
import dev.reword.formats.TestRewriter;
import dev.reword.testing.ZipFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToolCommentsTest {
  private static final TestRewriter CODESPELL =
      TestRewriter.ofFiles("typos.txt", "teh->the\nnd->and");
  private static final TestRewriter PRH =
      TestRewriter.ofFiles("prh.yml", "rules: [{expected: X, pattern: '/\\b(teh|nd)\\b/'}]");
  private static final List<DocumentReader> READERS =
      List.of(DocumentReader.TEXT, new MarkdownReader(), new HtmlReader());

  /** In a table's row, a star follows each word that is still found. */
  private static void assertFindsStarred(
      TestRewriter rewriter, String starred, DocumentReader reader) {
    for (String lineBreak : List.of("\n", "\r\n")) {
      String expected = starred.replace("¶", lineBreak);
      String text = expected.replace("*", "");
      List<TextEdit> stars =
          rewriter.check(text, reader).stream()
              .map(found -> new TextEdit(found.end(), found.end(), "*"))
              .toList();

      assertThat(TextEdit.splice(text, stars)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "teh*¶teh nd <!-- codespell:ignore -->¶teh*",
        "teh # codespell:ignore",
        "teh //codespell:ignore",
        "Teh nd* <!-- codespell:ignore TEH-->",
        "teh nd # codespell:ignore teh,nd",
        "teh nd # codespell:ignore x, nd # codespell:ignore teh",
        "teh* see codespell:ignore",
        "teh*.¶codespell:ignore teh*",
        "teh* # codespell:ignored",
        "<!-- textlint-disable -->¶¶teh* prh:disable"
      })
  void codespellRulesObeyCodespell(String starred) {
    READERS.forEach(reader -> assertFindsStarred(CODESPELL, starred, reader));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "teh*¶¶<!-- textlint-disable -->¶¶teh¶¶<!--textlint-enable-->¶¶teh*",
        "teh* <!-- textlint-disable -- quoted, as it was --> teh¶¶teh",
        "<!-- textlint-disable a, ja/prh -- why -->¶¶teh <!-- textlint-enable a --> teh <!-- textlint-enable prh --> teh*",
        "<!-- textlint-disable xprh -- prh -->¶¶teh*",
        "teh*¶¶teh¶nd <!-- prh:disable -->¶teh¶ ¶teh*",
        "teh nd* <!-- prh:disable:^t.h-->",
        "teh nd <!-- prh:disable:e prh:disable:d -->",
        "teh nd <!-- prh:disable:( -->",
        "teh* # codespell:ignore"
      })
  void prhRulesObeyPrhAndTextlint(String starred) {
    READERS.forEach(reader -> assertFindsStarred(PRH, starred, reader));
  }

  @Test
  void aTextlintCommentInCodeIsNoComment() {
    assertFindsStarred(PRH, "`<!-- textlint-disable -->` teh*", new MarkdownReader());
  }

  @Test
  void nativeRulesInTheSamePassObeyNone() {
    TestRewriter both = TestRewriter.ofFiles("typos.txt", "teh->the", "w.yml", "nd: and");

    assertFindsStarred(
        both,
        "<!-- textlint-disable -->¶¶teh nd* prh:disable # codespell:ignore",
        new MarkdownReader());
  }

  @Test
  void inADocxTheLineIsTheParagraph() throws IOException {
    String body =
        "<w:document xmlns:w='http://purl.oclc.org/ooxml/wordprocessingml/main'><w:body>"
            + "<w:p><w:r><w:t>teh # code</w:t></w:r><w:r><w:t>spell:ignore</w:t></w:r></w:p>"
            + "<w:p><w:r><w:t>codespell:ignore nd</w:t></w:r></w:p></w:body></w:document>";
    List<String> found = new ArrayList<>();

    Docx.open(ZipFiles.of("word/document.xml", body), false)
        .forEachPart(
            part ->
                CODESPELL
                    .check(part.text(), part.reader())
                    .forEach(finding -> found.add(finding.text())));

    assertThat(found).containsExactly("nd");
  }

  @Test
  void aRecheckNoticesACommentBesideUnchangedProse() {
    IncrementalChecker checker = new IncrementalChecker(PRH.engine());

    assertThat(
            List.of("teh", "<!-- textlint-disable -->\n\nteh", "teh", "<!-- prh:disable -->\nteh"))
        .map(text -> checker.check(text, new MarkdownReader(), 0).size())
        .containsExactly(1, 0, 1, 0);
  }

  @Test
  void aDisabledPassageSpansThePiecesOfAStream() throws IOException {
    String passage =
        "<!-- textlint-disable -->" + "teh\n\n".repeat(200_000) + "<!-- textlint-enable -->";
    byte[] text = ("teh " + passage + " teh").getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    new TextStream(new ByteArrayInputStream(text), new Encoding(StandardCharsets.UTF_8, 0))
        .rewrite(part -> PRH.engine().rewrite(part.text(), part.reader(), 0).edits(), out);

    assertThat(out.toString(StandardCharsets.UTF_8).replace(passage, "[passage]"))
        .isEqualTo("X [passage] X");
  }
}
