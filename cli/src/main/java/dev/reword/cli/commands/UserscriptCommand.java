package dev.reword.cli.commands;

import dev.reword.browser.userscript.Userscript;
import dev.reword.cli.console.Console;
import dev.reword.project.PortableRules;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

  private final Console console;

  UserscriptCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    PortableRules rules = PortableRules.of(ruleOptions.request(console));
    Userscript script =
        new Userscript(
            RewordCommand.version(),
            rules.inputs(),
            ruleOptions.disabled,
            rules.files(),
            rules.settings(),
            Objects.toString(ruleOptions.format, ""));
    console.out().print(script.text());
    return ExitStatus.OK;
  }
}
