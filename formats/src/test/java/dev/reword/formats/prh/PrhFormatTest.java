package dev.reword.formats.prh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.formats.TestRewriter;
import org.junit.jupiter.api.Test;

class PrhFormatTest {

  @Test
  void aPrhRuleScansOnItsOwn() {
    TestRewriter rewriter =
        TestRewriter.ofFiles(
            "prh.yml", "rules: [{expected: X, pattern: ba}, {expected: Y, pattern: aa}]");

    assertThat(rewriter.apply("baaa")).isEqualTo("Xaa");
  }
}
