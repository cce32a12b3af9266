package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleExample;
import dev.reword.formats.packs.Packs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Texts are made of the packs' own examples, cut and joined in ways that no example shows. */
class PackPropertiesTest {
  private static final Map<String, Rewriter> REWRITERS = new HashMap<>();
  private static final List<String> JOINTS =
      List.of(
          " ",
          " ",
          ". ",
          ", ",
          " and ",
          " or ",
          "\n\n",
          " the ",
          " an ",
          " \"",
          "\" ",
          " Mr. ",
          " instead of ");

  private record Sample(String pack, String text) {
    Rewriter rewriter() {
      return REWRITERS.computeIfAbsent(pack, name -> Rewriter.of(Rules.pack(name)));
    }
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.oneOf(Packs.NAMES.stream().map(PackPropertiesTest::samplesOf).toList());
  }

  private static Arbitrary<Sample> samplesOf(String pack) {
    List<String> pieces = new ArrayList<>();
    for (Rule rule : Rules.pack(pack).loaded().inForce().rules()) {
      for (RuleExample example : rule.examples()) {
        pieces.add(example.input());
        pieces.add(example.input().replace(".", "").toLowerCase(Locale.ROOT));
      }
    }
    Arbitrary<String> joined =
        Arbitraries.of(pieces).flatMap(piece -> Arbitraries.of(JOINTS).map(piece::concat));
    return joined
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(parts -> new Sample(pack, String.join("", parts)));
  }

  @Property(seed = "16", tries = 3000)
  void aSecondApplyChangesNothing(@ForAll("samples") Sample sample) {
    String once = sample.rewriter().apply(sample.text, DocumentType.TEXT);

    assertThat(sample.rewriter().apply(once, DocumentType.TEXT)).isEqualTo(once);
  }

  @Property(seed = "16", tries = 3000)
  void applyMakesExactlyTheUndoubtedEditsOfCheck(@ForAll("samples") Sample sample) {
    List<Edit> edits =
        sample.rewriter().check(sample.text, DocumentType.TEXT).stream()
            .filter(finding -> finding.doubt().isEmpty())
            .flatMap(finding -> finding.edits().stream())
            .distinct()
            .sorted(Comparator.comparingInt(Edit::start).reversed())
            .toList();
    StringBuilder expected = new StringBuilder(sample.text);
    edits.forEach(edit -> expected.replace(edit.start(), edit.end(), edit.text()));

    assertThat(sample.rewriter().apply(sample.text, DocumentType.TEXT))
        .isEqualTo(expected.toString());
  }
}
