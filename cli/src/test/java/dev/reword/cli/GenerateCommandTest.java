package dev.reword.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.reword.generator.BuiltInLexicons;
import dev.reword.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  private static final String LEXICON =
      "{\"id\": \"x\", \"language\": \"en\", \"patterns\": {\"s\": {\"type\": \"sentence\", \"slots\": [\"a\", \"<b>cat\", \"*or*\", \"a\", \"cat\"]}}}";

  private Workspace here;

  @BeforeEach
  void enter(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    here.write("x.json", LEXICON);
  }

  private String generate(String options) {
    return here.run(
            ("generate --lexicon x.json --set type=simpleDeclarative --set builtinPatternWeight=0 "
                    + options)
                .split(" "))
        .out();
  }

  @Test
  void escapesParagraphs() {
    assertThat(generate("--format html")).isEqualTo("<p>A &lt;b&gt;cat *or* a cat.</p>\n");
    assertThat(generate("--format markdown --sentences 2"))
        .isEqualTo("A \\<b>cat \\*or\\* a cat.\n\nA \\<b>cat \\*or\\* a cat.\n");
  }

  @Test
  void passesItsOutputThroughRules() throws IOException {
    here.write("r.yml", "rules: [{find: cat, replace: owl}]");
    assertThat(generate("-r r.yml")).endsWith("an owl.\n");
  }

  @Test
  void refusesTwoCounts() {
    assertThat(here.run("generate", "--chars", "9", "--sentences", "1").err())
        .contains("--sentences", "--chars");
  }

  @Test
  void theSchemaTakesTheBuiltInLexiconsAndRefusesAFaultyOne() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Checkout.ROOT.resolve("schema/lexicon.schema.json")));
    for (String name : BuiltInLexicons.NAMES) {
      assertThat(schema.validate(BuiltInLexicons.named(name).text(), InputFormat.JSON)).isEmpty();
    }
    assertThat(schema.validate(LEXICON.replace("sentence", "stanza"), InputFormat.JSON))
        .isNotEmpty();
  }
}
