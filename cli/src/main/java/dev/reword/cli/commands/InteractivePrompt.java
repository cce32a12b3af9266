package dev.reword.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.TerminalStyle;
import dev.reword.cli.files.OpenedPart;
import dev.reword.cli.report.DisplayText;
import dev.reword.cli.report.TextReport;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.RewriteResult;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.engine.SuggestionChooser;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.Text;
import dev.reword.wiring.InputFiles;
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
final class InteractivePrompt {
  private final Console console;
  private final BufferedReader answers;
  private final Set<String> acceptedRules = new HashSet<>();

  /** The copy of a text box gets the answer that the box has had. */
  private final Map<List<String>, Integer> answered = new HashMap<>();

  private boolean quit;

  InteractivePrompt(Console console) {
    this.console = console;
    this.answers = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
  }

  RewriteResult about(OpenedPart document, Engine engine, long seed) {
    if (quit) {
      return RewriteResult.NONE;
    }
    DisplayText display = document.display();
    return engine.result(
        document.text(),
        document.reader(),
        seed,
        finding ->
            display
                .shown(finding)
                .map(shown -> remember(finding, choose(display, shown)))
                .orElseGet(() -> answered.getOrDefault(keyOf(finding), SuggestionChooser.SKIP)));
  }

  private int choose(DisplayText display, SourceFinding finding) {
    if (quit || acceptedRules.contains(finding.rule().id())) {
      return quit ? SuggestionChooser.SKIP : 0;
    }
    console.err().print(new TextReport(console.errStyle()).entry(display, finding));
    List<String> numbers =
        IntStream.rangeClosed(1, finding.suggestions().size()).mapToObj(Integer::toString).toList();
    while (true) {
      String answer = ask(finding.suggestions());
      if (List.of("a", "all").contains(answer)) {
        acceptedRules.add(finding.rule().id());
      }
      quit = List.of("q", "quit").contains(answer);
      if (quit || List.of("n", "no").contains(answer)) {
        return SuggestionChooser.SKIP;
      }
      if (numbers.contains(answer) || List.of("y", "yes", "a", "all").contains(answer)) {
        return Math.max(0, numbers.indexOf(answer));
      }
    }
  }

  private String ask(List<String> suggestions) {
    StringBuilder prompt = new StringBuilder("Change it? [y]es, [n]o, ");
    for (int i = 0; suggestions.size() > 1 && i < suggestions.size(); i++) {
      prompt.append("[%d] \"%s\", ".formatted(i + 1, TerminalStyle.visible(suggestions.get(i))));
    }
    console.err().print(prompt + "[a]ll for this rule, [q]uit: ");
    console.err().flush();
    try {
      String answer = answers.readLine();
      console.err().print("\n");
      return answer == null ? "q" : Text.lower(answer.strip());
    } catch (IOException e) {
      throw new RewordFault("cannot read the answer: " + InputFiles.causeOf(e));
    }
  }

  private int remember(SourceFinding finding, int answer) {
    answered.put(keyOf(finding), answer);
    return answer;
  }

  private static List<String> keyOf(SourceFinding finding) {
    return List.of(finding.rule().id(), finding.text());
  }
}
