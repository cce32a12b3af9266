package dev.reword.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.Style;
import dev.reword.cli.files.Loaded;
import dev.reword.cli.report.Page;
import dev.reword.cli.report.TextReport;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.Finding;
import dev.reword.core.engine.Reviewer;
import dev.reword.core.engine.Rewrite;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.wiring.Inputs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Asks the user about each change. The end of the input counts as quitting. */
final class Interview {
  private final Console console;
  private final BufferedReader answers;
  private final Set<String> acceptedRules = new HashSet<>();

  /** The copy of a text box gets the answer that the box has had. */
  private final Map<List<String>, Integer> answered = new HashMap<>();

  private boolean quit;

  Interview(Console console) {
    this.console = console;
    this.answers = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
  }

  Rewrite about(Loaded document, Engine engine, long seed) {
    if (quit) {
      return Rewrite.NONE;
    }
    Page page = document.page();
    return engine.rewrite(
        document.text(),
        document.reader(),
        seed,
        finding ->
            page.shown(finding)
                .map(shown -> remember(finding, choose(page, shown)))
                .orElseGet(() -> answered.getOrDefault(keyOf(finding), Reviewer.SKIP)));
  }

  private int choose(Page page, Finding finding) {
    if (quit || acceptedRules.contains(finding.rule().id())) {
      return quit ? Reviewer.SKIP : 0;
    }
    console.err().print(new TextReport(console.errStyle()).entry(page, finding));
    List<String> numbers =
        IntStream.rangeClosed(1, finding.suggestions().size()).mapToObj(Integer::toString).toList();
    while (true) {
      String answer = ask(finding.suggestions());
      if (List.of("a", "all").contains(answer)) {
        acceptedRules.add(finding.rule().id());
      }
      quit = List.of("q", "quit").contains(answer);
      if (quit || List.of("n", "no").contains(answer)) {
        return Reviewer.SKIP;
      }
      if (numbers.contains(answer) || List.of("y", "yes", "a", "all").contains(answer)) {
        return Math.max(0, numbers.indexOf(answer));
      }
    }
  }

  private String ask(List<String> suggestions) {
    StringBuilder prompt = new StringBuilder("Change it? [y]es, [n]o, ");
    for (int i = 0; suggestions.size() > 1 && i < suggestions.size(); i++) {
      prompt.append("[%d] \"%s\", ".formatted(i + 1, Style.visible(suggestions.get(i))));
    }
    console.err().print(prompt + "[a]ll for this rule, [q]uit: ");
    console.err().flush();
    try {
      String answer = answers.readLine();
      console.err().print("\n");
      return answer == null ? "q" : Text.lower(answer.strip());
    } catch (IOException e) {
      throw new RewordFault("cannot read the answer: " + Inputs.causeOf(e));
    }
  }

  private int remember(Finding finding, int answer) {
    answered.put(keyOf(finding), answer);
    return answer;
  }

  private static List<String> keyOf(Finding finding) {
    return List.of(finding.rule().id(), finding.text());
  }
}
