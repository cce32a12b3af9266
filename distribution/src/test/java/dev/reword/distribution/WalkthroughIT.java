package dev.reword.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.cli.Workspace;
import dev.reword.testing.Checkout;
import dev.reword.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the walkthrough from top to bottom in one folder, as a reader would.
 *
 * <p>A {@code console} block has commands after {@code $}, each followed by what it prints. The
 * status must be 0, unless the next command is {@code echo $?}. Any other block is a file, whose
 * name ends the paragraph before it.
 */
class WalkthroughIT {
  static final String PAGE = "getting-started.md";

  private static final Pattern FILE_NAME = Pattern.compile("`([\\w./-]+)`:$");
  private static final String OUTPUT = "(?<output>(?:(?!\\$ ).*\n)*)";
  private static final Pattern STEP =
      Pattern.compile("\\$ (?<command>.+)\n" + OUTPUT + "(?:\\$ echo \\$\\?\n(?<status>\\d+)\n)?");

  @Test
  void everyCommandPrintsWhatThePageShows(@TempDir Path folder)
      throws IOException, InterruptedException {
    Installation installation = Installation.in(folder);
    Workspace project = new Workspace(Files.createDirectory(folder.resolve("project")));
    List<Example> blocks = Example.on(Checkout.ROOT.resolve("docs").resolve(PAGE));
    assertThat(blocks).extracting(Example::language).contains("console");

    for (Example block : blocks) {
      if (block.language().equals("console")) {
        runCommands(block, installation, project);
      } else {
        project.write(fileNameOf(block), block.text());
      }
    }
  }

  private static void runCommands(Example block, Installation installation, Workspace project)
      throws IOException, InterruptedException {
    assertThat(block.text()).as("%s", block).startsWith("$ ");
    Matcher step = STEP.matcher(block.text());
    while (step.find()) {
      String command = step.group("command");
      String status = step.group("status");

      // A terminal shows both streams as one.
      CommandResult result = installation.run(project, "exec 2>&1; " + command);

      assertThat(result.out())
          .as("%s: the output of %s", block, command)
          .isEqualTo(step.group("output"));
      assertThat(result.status())
          .as("%s: the status of %s", block, command)
          .isEqualTo(status == null ? 0 : Integer.parseInt(status));
    }
  }

  private static String fileNameOf(Example block) {
    Matcher name = FILE_NAME.matcher(block.lineBefore());
    assertThat(name.find()).as("%s follows the name of its file", block).isTrue();
    return name.group(1);
  }
}
