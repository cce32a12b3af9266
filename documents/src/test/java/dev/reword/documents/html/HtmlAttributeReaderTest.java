package dev.reword.documents.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.text.Span;
import dev.reword.formats.TestRewriter;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlAttributeReaderTest {
  private static final Set<ExtraText> ALT = Set.of(ExtraText.ALT);
  private static final DocumentReader HTML = new HtmlReader();
  private static final TestRewriter RULE = TestRewriter.replacing("file", "page", "alt");

  /** Takes the whole source for one tag inside a Markdown paragraph. */
  private static final DocumentReader INLINE_TAG =
      source -> {
        CollectedProse prose = new CollectedProse(source, ALT);
        new EmbeddedHtml(prose)
            .addInline(source, new Span(0, source.length()), new BlockBuilder(source));
        return prose.toDocument();
      };

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<img src=file.png alt=\"A §\" title='The §'>",
        "<a href=file title=§>§</a>",
        "<IMG ALT = \"a&nbsp;§¶and §\">",
        "<input name=file placeholder=\"A §\"><textarea placeholder=§>file</textarea>",
        "<svg aria-label=\"A §\"><a title=file></a></svg>",
        "<img alt=§ alt=file data-alt=file :alt=file>",
        "<p><a href=x title=§>one<p>two</a>",
        "<b><a href=x title=§><p>one</b>two</a>",
        "<link title=file><abbr title=file>x</abbr>",
        "<pre><img alt=file></pre><p translate=no><img alt=file></p><img translate=no alt=file>",
        "<img alt=\"{{ file }}\"><img alt=\"<?= file ?>\"><img alt=\":file:\"><img alt=\"\\file\">",
        "<?php if (a > b) echo '<img alt=file>' ?><img alt=§>",
        "<!-- reword-disable --><img alt=file><!-- reword-enable --><img alt=§>",
        "<img alt><img alt=><img alt=\"file"
      })
  void editsOnlyWhatReadersSee(String html) {
    RULE.assertRewrites(HTML, html.replace("§", "file"), html.replace("§", "page"));
  }

  @Test
  void readsNoAttributeUnlessAsked() {
    assertThat(TestRewriter.replacing("file", "page").check("<img alt=file>", HTML)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          <img alt="a file"> => "b" & 'c' => <img alt="a &quot;b&quot; &amp; 'c'">
          <img alt='a file'> => "b" & 'c' => <img alt='a "b" &amp; &#39;c&#39;'>
          <img alt=file src=x> => web page => <img alt="web page" src=x>
          <img alt=file,file> => "b" => <img alt="&quot;b&quot;,&quot;b&quot;">
          <img alt=file src=x> => §§ => <img alt="" src=x>
          """)
  void escapesAndQuotesNewText(String html, String replacement, String expected) {
    assertThat(TestRewriter.replacing("file", replacement, "alt").apply(html, HTML))
        .isEqualTo(expected);
  }

  @Test
  void readsATagThatRunsOverTheLinesOfAQuote() {
    TestRewriter.replacing("log file", "web page")
        .assertRewrites(INLINE_TAG, "<img¶> alt=\"a log¶> file\">", "<img¶> alt=\"a web¶> page\">");
  }

  @Test
  void writesNothingIntoATagThatMarkdownWouldTakeForItsOwn() {
    assertThat(TestRewriter.replacing("file", "a|b").apply("<img alt='file'>", INLINE_TAG))
        .isEqualTo("<img alt='a&#124;b'>");
    assertThat(TestRewriter.replacing("file", "- b").apply("<img alt='x\nfile'>", INLINE_TAG))
        .isEqualTo("<img alt='x\nfile'>");
  }
}
