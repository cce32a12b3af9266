package dev.reword.browser;

import dev.reword.Rules;
import dev.reword.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** A page of the examples of two packs and the texts of the acceptance cases on grammar. */
final class LongPage {
  static final List<String> PACKS = List.of("plain-english", "inclusive");

  private static final Pattern EXAMPLE = Pattern.compile("input: \"([^\"]+)\"");

  /** Only the second paragraph shows that the first starts with a name. */
  private static final List<String> NAME_IN_TWO_PARAGRAPHS =
      List.of("Mankind is our new game.", "We like Mankind, so we play Mankind.");

  private LongPage() {}

  static Rules rules() {
    Rules.Builder builder = Rules.builder();
    PACKS.forEach(builder::addPack);
    return builder.build();
  }

  static String html() throws IOException {
    List<String> paragraphs = new ArrayList<>(NAME_IN_TWO_PARAGRAPHS);
    for (String pack : PACKS) {
      Path file = Path.of("../formats/src/main/resources/dev/reword/formats/packs", pack + ".yml");
      EXAMPLE.matcher(Files.readString(file)).results().forEach(m -> paragraphs.add(m.group(1)));
    }
    JsonMapper json = new JsonMapper();
    for (String suite : List.of("inflection", "match-syntax", "safe-edits", "agreement")) {
      for (String line : Files.readAllLines(Checkout.CASES.resolve(suite + ".jsonl"))) {
        paragraphs.add(json.readTree(line).path("input").asString(""));
      }
    }
    return paragraphs.stream()
        .map(text -> "<p>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</p>\n")
        .collect(Collectors.joining("", "<!doctype html><body>", ""));
  }
}
