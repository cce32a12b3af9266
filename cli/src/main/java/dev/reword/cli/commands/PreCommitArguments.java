package dev.reword.cli.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a command line as pre-commit writes it: the hook's entry, the user's own options, and then
 * file names, with no {@code --} before them.
 */
final class PreCommitArguments {
  private PreCommitArguments() {}

  /** Puts {@code --} before the first of the files at the end whose name looks like an option. */
  static String[] withEndOfOptions(String[] args, Path folder) {
    List<String> all = new ArrayList<>(List.of(args));
    if (!all.contains(DocumentOptions.FORCE_EXCLUDE) || all.contains("--")) {
      return args;
    }
    int first = -1;
    for (int i = args.length - 1; i >= 0 && isFile(args[i], folder); i--) {
      // No option's name has a dot, so a file called --write cannot switch that option off.
      if (args[i].startsWith("-") && args[i].contains(".")) {
        first = i;
      } else if (args[i].startsWith("-")) {
        break;
      }
    }
    if (first >= 0) {
      all.add(first, "--");
    }
    return all.toArray(String[]::new);
  }

  private static boolean isFile(String name, Path folder) {
    return new File(folder.toFile(), name).isFile();
  }
}
