package dev.reword;

import static dev.reword.DocumentType.TEXT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoubtApiTest {
  private static final String DOUBTED = "We toured the Lakeside Science Center.";
  private static final String MADE = "We toured the Lakeside Science Centre.";
  private static final Rules RULES = Rules.pack("british");
  private static final Rewriter REWRITER = Rewriter.of(RULES);

  @Test
  void aFindingHasItsDoubtAndKeepsItsEdits() {
    assertThat(REWRITER.check(DOUBTED + " Its color is red.", TEXT))
        .extracting(Finding::doubt, Finding::edits)
        .containsExactly(
            tuple(Optional.of("name"), List.of(new Edit(31, 37, "Centre"))),
            tuple(Optional.empty(), List.of(new Edit(43, 48, "colour"))));
  }

  @Test
  void aRewriterHoldsBackUnlessToldOtherwise() {
    Rewriter making = REWRITER.withDoubtful(true).withSeed(1);

    assertThat(REWRITER.apply(DOUBTED, TEXT)).isEqualTo(DOUBTED);
    assertThat(making.apply(DOUBTED, TEXT)).isEqualTo(MADE);
    assertThat(making.applyToFile(DOUBTED.getBytes(UTF_8), "a.md")).asString(UTF_8).isEqualTo(MADE);
    assertThat(making.withDoubtful(false).apply(DOUBTED, TEXT)).isEqualTo(DOUBTED);
  }

  @Test
  void aProjectWarnsOfWhatItHoldsBack(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.md"), DOUBTED);
    Project project = Project.open(folder, RULES);
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.reword");
    logger.setFilter(warning -> !warnings.add(warning.getMessage()));
    try {
      assertThat(project.apply()).isEmpty();
    } finally {
      logger.setFilter(null);
    }

    assertThat(warnings).singleElement().asString().startsWith("1 doubtful edit held back");
    assertThat(project.check()).singleElement().asString().contains("(doubtful, name: ");
    assertThat(project.withDoubtful(true).apply()).containsExactly(file);
    assertThat(file).hasContent(MADE);
  }
}
