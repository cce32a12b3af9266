package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.ExampleRunner;
import dev.reword.report.TerminalStyle;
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
    ExampleRunner.Result result = ExampleRunner.run(ruleOptions.request(console).loadForAllUrls());
    int failed = result.failures().size();
    result.failures().forEach(failure -> console.out().print(describe(failure)));
    console.out().print((result.total() - failed) + " passed, " + failed + " failed\n");
    if (result.total() == 0) {
      console.warn("these rules have no examples");
    }
    return failed == 0 ? ExitStatus.OK : ExitStatus.FOUND;
  }

  private static String describe(ExampleRunner.Failure failure) {
    return Stream.of(
            failure.place() + ": an example of rule \"" + failure.ruleId() + "\" fails",
            "  input:    " + failure.input(),
            "  expected: " + failure.expected(),
            "  got:      " + failure.actual())
        .map(TerminalStyle::visible)
        .collect(Collectors.joining("\n", "", "\n\n"));
  }
}
