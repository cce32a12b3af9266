package dev.reword.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LinesTest {
  @Test
  void countsEachKindOfLineBreakOnce() {
    assertThat(Lines.breaksIn("a\nb\r\nc\rd\r")).isEqualTo(4);
    assertThat(Lines.breaksIn("no break")).isZero();
  }
}
