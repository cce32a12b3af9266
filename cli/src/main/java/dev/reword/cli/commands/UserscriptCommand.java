package dev.reword.cli.commands;

import dev.reword.browser.userscript.Userscript;
import dev.reword.cli.console.Console;
import dev.reword.project.PortableRules;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code reword userscript}. */
@Command(
    name = "userscript",
    header = "Print a userscript that rewrites web pages by the given rules.",
    description = "%nLocal rule files are embedded. Addresses are loaded when the script runs.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  reword userscript -r names.json > reword.user.js"})
final class UserscriptCommand implements Subcommand {

  @Mixin final RuleOptions ruleOptions = new RuleOptions();

  @Option(
      names = "--grammar",
      description = "Embed the tables (16 MB) that rules with inflect or match need.")
  boolean embedsTables;

  private final Console console;

  UserscriptCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    PortableRules rules = PortableRules.of(ruleOptions.request(console), embedsTables);
    Userscript script =
        new Userscript(
            RewordCommand.version(),
            rules.inputs(),
            ruleOptions.disabled,
            rules.files(),
            rules.settings(),
            Objects.toString(ruleOptions.format, ""),
            embedsTables);
    console.out().print(script.text());
    return ExitStatus.OK;
  }
}
