package dev.reword.core.transform;

import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import dev.reword.spi.Transform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Writes digits for letters. */
record Leet(double intensity, List<Map.Entry<String, String>> table, boolean keepsCase) {
  static final Transform TRANSFORM =
      new BuiltInTransform(
          "leet",
          30,
          Map.of("intensity", 0.35, "map", Map.of(), "clusterFirst", true, "preserveCase", true),
          Leet::step);

  private static Transform.Step step(TransformParameters given) {
    Map<String, String> table =
        WordTables.parse("a=4, b=8, e=3, g=9, i=1, l=1, o=0, s=5, t=7, ck=x");
    given.table("map").forEach((key, value) -> table.put(Text.lower(key), value));
    int direction = given.flag("clusterFirst") ? -1 : 1;
    List<Map.Entry<String, String>> inOrder = new ArrayList<>(table.entrySet());
    inOrder.sort(Comparator.comparingInt(entry -> direction * entry.getKey().length()));
    Leet rules = new Leet(given.rate("intensity"), inOrder, given.flag("preserveCase"));
    return (tokens, random, trace) -> BuiltInTransform.eachWord(tokens, random, rules::translate);
  }

  private String translate(String word, RandomGenerator random) {
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < word.length(); ) {
      Map.Entry<String, String> taken = takenAt(word, at, random);
      if (taken == null) {
        result.append(word.charAt(at++));
      } else {
        result.append(
            keepsCase && Characters.isCapital(word.codePointAt(at))
                ? Text.upper(taken.getValue())
                : taken.getValue());
        at += taken.getKey().length();
      }
    }
    return result.toString();
  }

  private Map.@Nullable Entry<String, String> takenAt(String word, int at, RandomGenerator random) {
    for (Map.Entry<String, String> entry : table) {
      String key = entry.getKey();
      boolean fits =
          word.regionMatches(/* ignoreCase= */ true, at, key, 0, key.length())
              && !Characters.isMark(Text.at(word, at + key.length()));
      if (fits && random.nextDouble() < intensity) {
        return entry;
      }
    }
    return null;
  }
}
