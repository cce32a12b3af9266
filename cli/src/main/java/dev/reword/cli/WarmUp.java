package dev.reword.cli;

import dev.reword.cli.commands.RewordCommand;
import dev.reword.cli.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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
  private static final String VALE_PROJECT =
      """
      StylesPath = .
      Vocab = style
      [*.md]
      BasedOnStyles = Vale, style
      TokenIgnores = (b+)
      """;
  private static final List<String> VALE_RULES =
      List.of(
          "{extends: substitution, ignorecase: true, swap: {used: tried, a cat: a-cat, dog: a|b, gray: Gray}",
          "{extends: existence, scope: sentence, tokens: [a, gray, one, 'c\\w+'], exceptions: [a]",
          "{extends: existence, action: {name: edit, params: [trim, .]}, nonword: true, raw: 'a\\.'",
          "{extends: occurrence, scope: raw, token: a, max: 1",
          "{extends: conditional, first: cat, second: (owl)",
          "{extends: capitalization, scope: heading, match: $title");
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
    RewordCommand.run(console, "check", "-r", valeProjectIn(folder), "--format", "json");
    Main.main(new String[] {"--version"});
  }

  private static String valeProjectIn(Path folder) throws IOException {
    Path style = Files.createDirectories(folder.resolve("style"));
    for (int i = 0; i < VALE_RULES.size(); i++) {
      Files.writeString(style.resolve(i + ".yml"), VALE_RULES.get(i) + ", message: 'Use %s'}");
    }
    Files.writeString(
        Files.createDirectories(folder.resolve("Vocab/style")).resolve("accept.txt"), "Cat");
    return Files.writeString(folder.resolve("vale.ini"), VALE_PROJECT).toString();
  }
}
