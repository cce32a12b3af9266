package dev.reword.formats.wordtextreplace;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reword.formats.TestRewriter;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

class WordTextReplaceFormatTest {

  @Test
  void refusesGroupsThatIncludeEachOtherWithoutEnd() {
    StringJoiner groups = new StringJoiner(",", "{", ", 'g40': {'a': 'b'}}");
    for (int i = 0; i < 40; i++) {
      groups.add("'g%d': {'__include': {'x': 'g%d', 'y': 'g%d'}}".formatted(i, i + 1, i + 1));
    }

    assertThatThrownBy(() -> TestRewriter.ofFiles("w.json", groups.toString()))
        .hasMessageContaining("limit of 2000000 members");
  }
}
