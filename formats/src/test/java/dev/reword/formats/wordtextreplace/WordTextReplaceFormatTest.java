package dev.reword.formats.wordtextreplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.reword.formats.TestRewriter;
import dev.reword.formats.TestRuleFiles;
import dev.reword.formats.reading.RulesElsewhere;
import java.util.List;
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

  @Test
  void countsThePairsForOtherAddressesOnceAndFetchesNothingForThem() {
    String groups =
        """
        {"here": {"__urls": ["a.org"], "a": "b", "__include": {"x": "shared", "y": "there"}},
         "there": {"__urls": ["b.org", "c.org"], "c": "d", "plain": {"e": ["f"]},
                   "shared": {"g": "h"}, "news": {"__urls": ["/news"], "/(/": "i"}},
         "remote": {"__urls": ["d.org"], "__include": {"x": "more.json", "y": "shared"}}}
        """;
    TestRuleFiles files = new TestRuleFiles("https://a.org/").put("w.json", groups);

    files.load("w.json");

    List<String> there = List.of("b.org", "c.org");
    assertThat(files.loader.notes().elsewhere())
        .extracting(RulesElsewhere::count, RulesElsewhere::includes, RulesElsewhere::urls)
        .containsExactlyInAnyOrder(
            tuple(2, List.of(), List.of(there)),
            tuple(1, List.of(), List.of(there, List.of("/news"))),
            tuple(0, List.of("more.json"), List.of(List.of("d.org"))));
  }
}
