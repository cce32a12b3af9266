package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MatchPatternTest {
  @Test
  void findsAcrossMarkupWithOffsetsThatSkipAByteOrderMark() {
    List<PatternMatch> matches =
        MatchPattern.compile("price of [<what>#Noun]")
            .find("\uFEFFThe price *of* milk rose.", DocumentType.MARKDOWN);

    assertThat(matches).hasSize(1);
    assertThat(matches.get(0))
        .extracting(
            PatternMatch::start, PatternMatch::end, PatternMatch::text, PatternMatch::groups)
        .containsExactly(4, 19, "price of milk", Map.of("what", "milk"));
  }

  @Test
  void takesCustomTagsFromRules() {
    Rules rules = Rules.parse("tags: {Fruit: ['{apple}']}");

    assertThat(MatchPattern.compile("#Fruit", rules).find("Two apples.", DocumentType.TEXT))
        .extracting(PatternMatch::text)
        .containsExactly("apples");
    assertThatThrownBy(() -> MatchPattern.compile("#Fruit"))
        .isInstanceOf(RewordException.class)
        .hasMessageContaining("#Fruit");
  }
}
