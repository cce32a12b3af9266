package dev.reword.benchmarks.vale;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangedWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Use github.      | Use GitHub.
          a file name      | a filename
          a stylesheet     | a style sheet
          an e-mail — now! | an email—now
          in the the theme | in the theme
          in the the theme | in the the theme
          go to to         | go to
          """)
  void allowsMechanicalEdits(String before, String after) {
    assertThat(ChangedWords.firstBetween(before, after)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          enough.  We go   | enouge go
          it is here       | it's here
          a very big file  | a big file
          a file           | a big file
          a file           | a files
          say so. So it is | say so. it is
          in the the theme | in theme
          in the theme     | in the the theme
          version 12       | version 1
          """)
  void findsAnyOtherEdit(String before, String after) {
    assertThat(ChangedWords.firstBetween(before, after)).isPresent();
  }

  @Test
  void namesTheLineOfTheChangeAfterADoublingThatWasWrapped() {
    assertThat(
            ChangedWords.firstBetween("> in the\n> the app\nlike it", "> in the app\nsuch as it"))
        .contains("line 3: a word has changed at \"like\"");
  }
}
