package dev.reword.core.english;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LemmaSetTest {
  @Test
  void holdsWholeWordsOnly() {
    LemmaSet set = new LemmaSet("a\r\ncat  cats\ncafé z");

    assertThat(List.of("a", "cat", "cats", "café", "z")).allMatch(set::contains);
    assertThat(List.of("", "ca", "at", "catsup", "cat  cats", "b")).noneMatch(set::contains);
  }

  @Test
  void endsASearchInTheFullestAndTheEmptiestList() {
    assertThat(new LemmaSet("a b c").contains("d")).isFalse();
    assertThat(new LemmaSet("").contains("a")).isFalse();
  }
}
