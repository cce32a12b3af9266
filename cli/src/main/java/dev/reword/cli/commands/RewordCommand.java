package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.io.Output;
import dev.reword.io.UserFault;
import dev.reword.report.TerminalStyle;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line: finds the command, and turns what goes wrong into a message. */
@Command(
    name = "reword",
    description = "Find-and-replace for prose that knows grammar and markup.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footer = {
      "%nExample:",
      "  reword apply --find utilize --replace use --inflect verb --diff docs/",
      "%nExit status: 0 fine, 1 findings, no match or a failed example, 2 error."
    })
public final class RewordCommand {
  private static final List<String> COMMANDS =
      List.of(
          "apply",
          "check",
          "find",
          "tag",
          "test",
          "rules",
          "learn",
          "transform",
          "generate",
          "userscript",
          "serve",
          "lsp",
          "init",
          "completion");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  boolean debug;

  private RewordCommand() {}

  /** Runs one command line and returns its exit status. */
  public static int run(Console console, String... args) {
    RewordCommand top = new RewordCommand();
    try {
      return dispatch(top.commandLine(console, args), console, args);
    } catch (Output.ClosedException e) {
      return ExitStatus.OK;
    } catch (ParameterException e) {
      console.tell(explain(e));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      String hint = top.debug ? "" : " (--debug shows where)";
      console.tell(
          UserFault.is(e) ? Objects.toString(e.getMessage()) : "internal error: " + e + hint);
      top.trace(e, console);
    }
    return ExitStatus.ERROR;
  }

  /** All commands with their options, also those that the help leaves out. */
  public static CommandSpec model(Console console) {
    return new RewordCommand().commandLine(console, new String[0]).getCommandSpec();
  }

  static String version() {
    return Objects.toString(RewordCommand.class.getPackage().getImplementationVersion(), "unknown");
  }

  /**
   * To model a command takes picocli long, so a command that is named first is the only one it
   * gets.
   */
  private CommandLine commandLine(Console console, String[] args) {
    CommandLine top = new CommandLine(this);
    boolean named = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      top.addSubcommand(modelOf(command(name, console)));
    }
    return top.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static CommandLine modelOf(Subcommand command) {
    CommandLine model = new CommandLine(command);
    CommandSpec spec = model.getCommandSpec();
    for (String name : command.idleOptions()) {
      OptionSpec option = spec.findOption(name);
      spec.remove(option);
      spec.addOption(option.toBuilder().hidden(true).build());
    }
    return model;
  }

  private static Subcommand command(String name, Console console) {
    return switch (name) {
      case "apply" -> new ApplyCommand(console);
      case "check" -> new CheckCommand(console);
      case "find" -> new FindCommand(console);
      case "tag" -> new TagCommand(console);
      case "test" -> new TestCommand(console);
      case "rules" -> new RulesCommand(console);
      case "learn" -> new LearnCommand(console);
      case "transform" -> new TransformCommand(console);
      case "generate" -> new GenerateCommand(console);
      case "userscript" -> new UserscriptCommand(console);
      case "serve" -> new ServeCommand(console);
      case "lsp" -> new LspCommand(console);
      case "init" -> new InitCommand(console);
      case "completion" -> new CompletionCommand(console);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int dispatch(CommandLine top, Console console, String[] args) {
    List<CommandLine> parsed =
        top.parseArgs(PreCommitArguments.withEndOfOptions(args, console.folder()))
            .asCommandLineList();
    CommandLine chosen = parsed.get(parsed.size() - 1);
    if (parsed.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      Ansi ansi = console.outStyle() == TerminalStyle.COLOUR ? Ansi.ON : Ansi.OFF;
      console.out().print(chosen.getUsageMessage(ansi));
      return ExitStatus.OK;
    }
    if (top.isVersionHelpRequested()) {
      console.out().print("reword " + version() + "\n");
      return ExitStatus.OK;
    }
    if (chosen.getCommand() instanceof Subcommand subcommand) {
      return subcommand.run();
    }
    console.tell(top.getUsageMessage(Ansi.OFF));
    return ExitStatus.ERROR;
  }

  private static String explain(ParameterException e) {
    List<String> near =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    return e.getMessage()
        + (near.isEmpty() ? "" : " (did you mean " + near.get(0) + "?)")
        + "\nSee \""
        + e.getCommandLine().getCommandSpec().qualifiedName()
        + " --help\".";
  }

  private void trace(Throwable cause, Console console) {
    if (debug) {
      cause.printStackTrace(console.err());
      console.err().flush();
    }
  }
}
