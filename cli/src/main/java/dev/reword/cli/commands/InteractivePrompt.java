package dev.reword.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reword.cli.console.Console;
import dev.reword.io.InputFiles;
import dev.reword.io.UserFault;
import dev.reword.project.InteractiveEditor;
import dev.reword.project.PlacedFinding;
import dev.reword.report.TerminalStyle;
import dev.reword.report.TextReport;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Asks the user about each change. The end of the input counts as quitting. */
final class InteractivePrompt implements InteractiveEditor.Prompt {
  private final Console console;
  private final BufferedReader answers;
  private final Set<String> acceptedRules = new HashSet<>();
  private boolean quit;

  InteractivePrompt(Console console) {
    this.console = console;
    this.answers = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
  }

  @Override
  public boolean hasQuit() {
    return quit;
  }

  @Override
  public int choose(PlacedFinding finding) {
    if (quit || (acceptedRules.contains(finding.ruleId()) && !finding.isHeld())) {
      return quit ? SKIP : 0;
    }
    console.err().print(new TextReport(console.errStyle()).entry(finding));
    List<String> numbers =
        IntStream.rangeClosed(1, finding.suggestions().size()).mapToObj(Integer::toString).toList();
    while (true) {
      String answer = ask(finding.suggestions());
      if (List.of("a", "all").contains(answer)) {
        acceptedRules.add(finding.ruleId());
      }
      quit = List.of("q", "quit").contains(answer);
      if (quit || List.of("n", "no").contains(answer)) {
        return SKIP;
      }
      if (numbers.contains(answer) || List.of("y", "yes", "a", "all").contains(answer)) {
        return Math.max(0, numbers.indexOf(answer));
      }
    }
  }

  private String ask(List<String> suggestions) {
    StringBuilder prompt = new StringBuilder("Change it? [y]es, [n]o, ");
    for (int i = 0; suggestions.size() > 1 && i < suggestions.size(); i++) {
      prompt.append("[%s] \"%s\", ".formatted(i + 1, TerminalStyle.visible(suggestions.get(i))));
    }
    console.err().print(prompt + "[a]ll for this rule, [q]uit: ");
    console.err().flush();
    try {
      String answer = answers.readLine();
      console.err().print("\n");
      return answer == null ? "q" : answer.strip().toLowerCase(Locale.ROOT);
    } catch (IOException e) {
      throw new UserFault("cannot read the answer: " + InputFiles.causeOf(e));
    }
  }
}
