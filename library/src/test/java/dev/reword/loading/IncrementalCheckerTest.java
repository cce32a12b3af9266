package dev.reword.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.IncrementalChecker;
import dev.reword.documents.DocumentFormat;
import dev.reword.grammar.engine.Engines;
import dev.reword.grammar.replacy.ReplacyExtensions;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class IncrementalCheckerTest {
  @Property(tries = 200)
  void findsWhatAFreshCheckFinds(
      @ForAll @Size(max = 40) List<@IntRange(max = 9) Integer> picks, @ForAll boolean markdown) {
    List<String> pieces =
        List.of(
            "a cat ",
            "kids' ",
            "\n\n",
            "\n\n",
            "*",
            "`",
            "# ",
            "dog ",
            "a ",
            "<!-- reword-disable -->");
    RuleSources sources =
        new RuleSources(null, Map.of(), "", ReplacyExtensions.NONE, warning -> {});
    sources.addText(
        "r.yml", "rules: [{find: cat, replace: owl}, {find: kid, replace: child, inflect: noun}]");
    sources.addText("w.json", "{\"dog\": [\"x\", \"y\"]}");
    Engine engine = Engines.compile(sources.finish());
    IncrementalChecker checker = new IncrementalChecker(engine);
    DocumentReader reader = (markdown ? DocumentFormat.MARKDOWN : DocumentFormat.TEXT).reader();
    String text = "";
    for (int pick : picks) {
      text = pieces.get(pick) + text;
      assertThat(checker.check(text, reader, 1)).isEqualTo(engine.check(text, reader, 1));
    }
  }
}
