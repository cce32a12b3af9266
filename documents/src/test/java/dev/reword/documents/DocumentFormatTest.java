package dev.reword.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.core.text.TextEdit;
import dev.reword.documents.encoding.EncodedText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentFormatTest {
  private static byte[] replace(DocumentFormat format, byte[] bytes, String old, String text) {
    EncodedText content = format.decode(bytes, null);
    int at = content.text().lastIndexOf(old);
    return content.after(List.of(new TextEdit(at, at + old.length(), text)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, \uFEFFCafé 😀 colour.",
    "UTF-16LE, \uFEFFCafé 😀 colour.",
    "UTF-16BE, \uFEFFCafé 😀 colour.",
    "UTF-16LE, Café colour without a mark.",
    "UTF-32LE, \uFEFFCafé 😀 colour.",
    "windows-1252, “Café” – naïve colour.",
    "windows-1251, 'Это длинное предложение на русском языке, в котором есть слово colour и другие слова.'",
    "GB18030, 这是一个用中文写的句子，其中有一个英文单词 colour，我们希望其他的内容都不会改变。",
    "Big5, 這是一個用中文寫的句子，其中有一個英文單詞 colour，我們希望其他的內容都不會改變。",
    "Shift_JIS, これは日本語で書かれた文で、英語の単語 colour が含まれています。"
  })
  void detectsAndKeepsAnEncoding(Charset charset, String text) {
    byte[] bytes = text.getBytes(charset);

    assertThat(DocumentFormat.TEXT.decode(bytes, null).text())
        .isEqualTo(text.replace("\uFEFF", ""));
    assertThat(replace(DocumentFormat.TEXT, bytes, "colour", "hue"))
        .isEqualTo(text.replace("colour", "hue").getBytes(charset));
  }

  @Test
  void passesUndecodableBytesThrough() {
    byte[] damaged = "Ã©Ã©Ã© ÿ â\u0082 colour Ã".getBytes(StandardCharsets.ISO_8859_1);

    assertThat(
            new String(
                replace(DocumentFormat.TEXT, damaged, "colour", "é"), StandardCharsets.ISO_8859_1))
        .isEqualTo("Ã©Ã©Ã© ÿ â\u0082 Ã© Ã");
  }

  @Test
  void writesAReferenceForWhatTheDeclaredCharsetLacks() {
    byte[] page = "<meta charset=iso-8859-1><p>to".getBytes(UTF_8);

    assertThat(
            new String(
                replace(DocumentFormat.HTML, page, "to", "à →"), StandardCharsets.ISO_8859_1))
        .isEqualTo("<meta charset=iso-8859-1><p>à &#8594;");
  }

  @Test
  void refusesWhatThePlainTextsEncodingLacks() {
    byte[] text = "café to".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> replace(DocumentFormat.TEXT, text, "to", "→"))
        .hasMessageContainingAll("windows-1252", "U+2192");
  }

  @Test
  void knowsExtensionsInAnyCase() {
    assertThat(DocumentFormat.ofFileName("README.MD")).isEqualTo(DocumentFormat.MARKDOWN);
    assertThat(DocumentFormat.ofFileName("md")).isNull();
  }
}
