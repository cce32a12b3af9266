package dev.reword.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RevisionTest {
  @Test
  void anEditOfEarlierOutputJoinsItsSourceSpan() {
    Revision revision =
        new Revision("one two three")
            .then(List.of(new Edit(4, 7, "zwei")))
            .then(List.of(new Edit(0, 3, "1"), new Edit(6, 11, "-")));

    assertThat(revision.edits()).containsExactly(new Edit(0, 3, "1"), new Edit(4, 10, "zw-"));
  }

  @Property(seed = "1", tries = 3000)
  void composedEditsGiveTheSameTextAsEditsInTurn(@ForAll long seed) {
    Random random = new Random(seed);
    String text = "abcdefghijkl";
    Revision revision = new Revision(text);
    for (int round = 0; round < 4; round++) {
      List<Edit> edits = new ArrayList<>();
      for (int at = random.nextInt(4); at <= text.length(); at += random.nextInt(4)) {
        int end = Math.min(text.length(), at + random.nextInt(4));
        edits.add(new Edit(at, end, Integer.toString(round).repeat(random.nextInt(3))));
        at = Math.max(end, at + 1);
      }
      text = Edit.splice(text, edits);
      revision = revision.then(edits);

      assertThat(revision.text()).isEqualTo(text);
    }
  }
}
