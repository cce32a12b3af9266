package dev.reword.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.documents.html.HtmlReader;
import dev.reword.formats.TestRewriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Word Text Replace converts Chinese, and must leave Japanese alone. */
class JapaneseTest {
  private static final TestRewriter NAMES =
      TestRewriter.ofFiles(
          "w.json", "{'图书馆': '書庫', '/(?<國>英國)人/': '$<國>の方', '/書庫前/': '門前', '/(.)語/': '$1話'}");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          <p>東京へ行く</p><p>東京 => <p>東京へ行く</p><p>东京
          <p>東京タワー<p>東ｱ => <p>東京タワー<p>東ｱ
          <p>約翰・東ー => <p>约翰・东ー
          <div lang=ja-JP><p>東京<p lang=zh>東京</div> => <div lang=ja-JP><p>東京<p lang=zh>东京</div>
          <p><a href=a>東京</a>へ行く<p>へ<b>東京</b> => <p><a href=a>東京</a>へ行く<p>へ<b>東京</b>
          <p>東京<i lang=ja>とうきょう</i> => <p>东京<i lang=ja>とうきょう</i>
          <p>圖書館と图书馆<p>圖書館 => <p>書庫と書庫<p>书库
          <p>東の圖書館前 => <p>東の門前
          <p>英國人と漢語 => <p>英國の方と漢話
          <p>𠁞㑮と圖書館の東 => <p>𠁞㑮と書庫の東
          """)
  void convertsOnlyChinese(String input, String expected) {
    assertThat(NAMES.apply(input, new HtmlReader())).isEqualTo(expected);
  }
}
