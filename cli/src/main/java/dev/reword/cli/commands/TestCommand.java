package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.cli.console.TerminalStyle;
import dev.reword.core.rule.RuleSet;
import dev.reword.wiring.ExampleRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code reword test}. */
@Command(
    name = "test",
    header = "Run the examples that rules carry.",
    description = "%nEach example meets its own rule alone. The exit status is 1 if one fails.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  reword test terms.yml"})
final class TestCommand implements Subcommand {
  @Parameters(paramLabel = "RULES", description = "Rule files or folders, as with -r.")
  List<String> files = new ArrayList<>();

  @Mixin final RuleOptions ruleOptions = new RuleOptions();

  private final Console console;

  TestCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    ruleOptions.files.addAll(files);
    RuleSet rules = ruleOptions.load(console).all();
    List<ExampleRunner.Failure> failures = ExampleRunner.failures(rules);
    failures.forEach(failure -> console.out().print(describe(failure)));
    int total = rules.rules().stream().mapToInt(rule -> rule.examples().size()).sum();
    console.out().print((total - failures.size()) + " passed, " + failures.size() + " failed\n");
    if (total == 0) {
      console.tell("warning: these rules have no examples");
    }
    return failures.isEmpty() ? ExitStatus.OK : ExitStatus.FOUND;
  }

  private static String describe(ExampleRunner.Failure failure) {
    return Stream.of(
            failure.example().place()
                + ": an example of rule \""
                + failure.rule().id()
                + "\" fails",
            "  input:    " + failure.example().input(),
            "  expected: " + failure.expected(),
            "  got:      " + failure.actual())
        .map(TerminalStyle::visible)
        .collect(Collectors.joining("\n", "", "\n\n"));
  }
}
