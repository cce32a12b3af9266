package dev.reword.formats.wordtextreplace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RunningOrderTest {
  private static List<String> ordered(List<String> keys) {
    RunningOrder<String> order = new RunningOrder<>();
    keys.forEach(key -> order.add(key, key));
    return order.items();
  }

  @Test
  void putsAKeyBeforeTheFirstLiteralThatItContains() {
    assertThat(ordered(List.of("pin", "top", "spin", "/tops?/")))
        .containsExactly("spin", "pin", "/tops?/", "top");
  }

  @Provide
  Arbitrary<List<String>> keys() {
    Arbitrary<String> literals =
        Arbitraries.strings().withChars("ab").ofMinLength(1).ofMaxLength(5);
    return Arbitraries.oneOf(literals, literals, literals.map(body -> "/" + body + "/"))
        .list()
        .ofMaxSize(25);
  }

  @Property(seed = "1")
  void agreesWithInsertingIntoAList(@ForAll("keys") List<String> keys) {
    List<String> list = new ArrayList<>();
    for (String key : new LinkedHashSet<>(keys)) {
      int at = 0;
      while (at < list.size() && (list.get(at).startsWith("/") || !key.contains(list.get(at)))) {
        at++;
      }
      list.add(at, key);
    }

    assertThat(ordered(keys)).isEqualTo(list);
  }
}
