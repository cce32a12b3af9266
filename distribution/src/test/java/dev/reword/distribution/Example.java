package dev.reword.distribution;

import dev.reword.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fenced block of the README or the manual. */
record Example(String page, int line, String language, String text) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");

  static Stream<Example> in(String... languages) throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      Matcher block = FENCED.matcher(text);
      while (block.find()) {
        int line = (int) text.substring(0, block.start()).lines().count() + 1;
        examples.add(
            new Example(page.getFileName().toString(), line, block.group(1), block.group(2)));
      }
    }
    return examples.stream().filter(example -> List.of(languages).contains(example.language));
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(Workspace.PROJECT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Workspace.PROJECT.resolve("README.md")),
              manual.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}
