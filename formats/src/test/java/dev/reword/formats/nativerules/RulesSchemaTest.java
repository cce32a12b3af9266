package dev.reword.formats.nativerules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reword.formats.RuleFormats;
import dev.reword.formats.tree.Node;
import dev.reword.formats.tree.TreeReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The schema offers the very keys that the reader takes. */
class RulesSchemaTest {
  private static List<String> keysAt(String... path) throws IOException {
    Node node =
        TreeReader.readJson("schema", Files.readString(Path.of("../schema/rules.schema.json")));
    for (String key : path) {
      node = node.mapping().get(key);
    }
    return node.mapping().entries().stream().map(Node.Entry::key).toList();
  }

  @Test
  void hasTheKeysOfAFile() throws IOException {
    assertThat(keysAt("properties")).hasSameElementsAs(NativeFormat.KEYS);
  }

  @Test
  void hasTheKeysOfARule() throws IOException {
    assertThat(keysAt("$defs", "rule", "properties")).hasSameElementsAs(NativeRule.KEYS);
  }

  @Test
  void hasTheSettingsOfEveryFormat() throws IOException {
    assertThat(keysAt("properties", "settings", "properties"))
        .hasSameElementsAs(RuleFormats.settings());
  }
}
