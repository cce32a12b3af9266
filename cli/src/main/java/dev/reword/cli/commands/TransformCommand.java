package dev.reword.cli.commands;

import dev.reword.cli.console.Console;
import dev.reword.project.PartEditor;
import dev.reword.project.ProjectRules;
import dev.reword.project.RewriteRun;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code reword transform}. */
@Command(
    name = "transform",
    header = "Restyle the prose of documents: pig latin, leet, redaction and more.",
    description = "%n\"reword generate --list transforms\" lists the ids.%n",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  reword transform pirate,uwu --set uwu.suffixRate=0.5 story.md"})
final class TransformCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "ID[,ID...]",
      description = "The transforms, in running order.")
  String ids = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter, such as leet.intensity=1, or a setting; repeatable.")
  List<String> settings = new ArrayList<>();

  @Mixin final DestinationOptions destinationOptions = new DestinationOptions();
  @Mixin final DocumentOptions documentOptions = new DocumentOptions();

  private final Console console;

  TransformCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    PartEditor editor = PartEditor.transforming(ids, SettingArguments.of(settings), console::warn);
    RewriteRun run =
        new RewriteRun(
            editor, destinationOptions.destination(console), destinationOptions.tracksChanges);
    return destinationOptions.report(
        run.run(documentOptions.request(console), ProjectRules.none()), console);
  }
}
