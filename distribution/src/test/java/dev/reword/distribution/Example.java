package dev.reword.distribution;

import dev.reword.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A fenced block of the README or the manual.
 *
 * @param lineBefore the last line of text above the block
 */
record Example(String page, int line, String lineBefore, String language, String text) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");

  static Stream<Example> in(String... languages) throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      examples.addAll(on(page));
    }
    return examples.stream().filter(example -> List.of(languages).contains(example.language));
  }

  /** The blocks of one page, in their order. */
  static List<Example> on(Path page) throws IOException {
    List<Example> examples = new ArrayList<>();
    String text = Files.readString(page);
    Matcher block = FENCED.matcher(text);
    while (block.find()) {
      String before = text.substring(0, block.start());
      int line = (int) before.lines().count() + 1;
      String lineBefore = before.strip().lines().reduce("", (earlier, later) -> later);
      examples.add(
          new Example(
              page.getFileName().toString(), line, lineBefore, block.group(1), block.group(2)));
    }
    return examples;
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(Checkout.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Checkout.ROOT.resolve("README.md")),
              manual.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}
