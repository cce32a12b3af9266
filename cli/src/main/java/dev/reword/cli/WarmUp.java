package dev.reword.cli;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the common commands once, so that the launcher can list the classes that they load. */
public final class WarmUp {
  private static final String NATIVE_RULES =
      """
      rules:
        - {find: use, replace: "try", inflect: verb}
        - {find: [a cat, 'cats'], replace: owl}
        - regex: b+
      """;
  private static final String PRH_RULES =
      """
      version: 1
      rules:
        - expected: owl
          pattern: /\\b(cat|[a-c]+s?)\\b/
      """;
  private static final String DOCUMENT =
      """
      # A cat

      We *used* [a cat](b) <b>b</b>, `code` and “**cats**” at https://example.org/a.

      Color is a gray area.

      <div class="a">A cat &amp; a dog</div>

      <!-- A comment -->

      > - One cat
      > 1. Two

      | A |
      | - |
      | cat |

      ```
      code
      ```

      [b]: c
      """;

  private WarmUp() {}

  /** Takes a new folder for its samples. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    String rules = Files.writeString(folder.resolve("rules.yml"), NATIVE_RULES).toString();
    String prh = Files.writeString(folder.resolve("prh.yml"), PRH_RULES).toString();
    String document = Files.writeString(folder.resolve("a.md"), DOCUMENT).toString();
    String page = Files.writeString(folder.resolve("a.html"), DOCUMENT).toString();
    Console console = Console.ofProcess();
    RewordCommand.run(console, "apply", "-r", rules, document);
    RewordCommand.run(console, "apply", "--find", "cat", "--replace", "owl", document);
    RewordCommand.run(console, "apply", "-r", "pack:british", document);
    RewordCommand.run(console, "apply", "-r", "pack:plain-english", "--diff", document, page);
    RewordCommand.run(console, "check", "-r", rules, "-r", prh, folder.toString());
    RewordCommand.run(console, "find", "-e", "#Pronoun #Verb", document);
    Main.main(new String[] {"--version"});
  }
}
