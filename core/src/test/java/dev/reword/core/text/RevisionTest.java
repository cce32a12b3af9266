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
    EditedText edited =
        new EditedText("one two three")
            .then(List.of(new TextEdit(4, 7, "zwei")))
            .then(List.of(new TextEdit(0, 3, "1"), new TextEdit(6, 11, "-")));

    assertThat(edited.edits()).containsExactly(new TextEdit(0, 3, "1"), new TextEdit(4, 10, "zw-"));
  }

  @Property(seed = "1", tries = 3000)
  void composedEditsGiveTheSameTextAsEditsInTurn(@ForAll long seed) {
    Random random = new Random(seed);
    String text = "abcdefghijkl";
    EditedText edited = new EditedText(text);
    for (int round = 0; round < 4; round++) {
      List<TextEdit> edits = new ArrayList<>();
      for (int at = random.nextInt(4); at <= text.length(); at += random.nextInt(4)) {
        int end = Math.min(text.length(), at + random.nextInt(4));
        edits.add(new TextEdit(at, end, Integer.toString(round).repeat(random.nextInt(3))));
        at = Math.max(end, at + 1);
      }
      text = TextEdit.splice(text, edits);
      edited = edited.then(edits);

      assertThat(edited.text()).isEqualTo(text);
    }
  }
}
