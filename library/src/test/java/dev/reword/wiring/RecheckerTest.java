package dev.reword.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.Rechecker;
import dev.reword.core.engine.Review;
import dev.reword.documents.DocumentFormat;
import dev.reword.grammar.replacy.Extensions;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class RecheckerTest {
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
    RuleSources sources = new RuleSources(null, Map.of(), "", Extensions.NONE, warning -> {});
    sources.addText(
        "r.yml", "rules: [{find: cat, replace: owl}, {find: kid, replace: child, inflect: noun}]");
    sources.addText("w.json", "{\"dog\": [\"x\", \"y\"]}");
    Engine engine = Engines.compile(sources.finish());
    Rechecker rechecker = new Rechecker(engine);
    DocumentReader reader = (markdown ? DocumentFormat.MARKDOWN : DocumentFormat.TEXT).reader();
    String text = "";
    for (int pick : picks) {
      text = pieces.get(pick) + text;
      assertThat(rechecker.check(text, reader, 1))
          .extracting(Review::finding)
          .isEqualTo(engine.check(text, reader, 1));
    }
  }
}
