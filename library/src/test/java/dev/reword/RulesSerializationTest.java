package dev.reword;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesSerializationTest {
  @TempDir Path folder;

  private static Rules copy(Rules rules) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(rules);
    }
    return (Rules)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void aCopyNeedsNoneOfTheFiles() throws IOException, ClassNotFoundException {
    Path styles = Files.createDirectory(folder.resolve("styles"));
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("a.yml"), "include: [b.yml, pack:british]\nrules: []"),
            Files.writeString(
                folder.resolve("b.yml"),
                "rules: [{find: cat, replace: owl, urls: ['example.org/*']}]"),
            Files.writeString(styles.resolve("c.csv"), "dog,fox\n"));
    Rules rules =
        Rules.builder()
            .add(files.get(0).toString())
            .add(styles)
            .addText("d.yml", "rules: [{find: hen, replace: emu}]")
            .add("pack:plain-english")
            .url("https://example.org/a")
            .build();
    for (Path file : files) {
      Files.delete(file);
    }

    assertThat(
            Rewriter.of(copy(copy(rules)))
                .apply("We purchase a cat, dog, hen and color.", DocumentType.TEXT))
        .isEqualTo("We buy an owl, fox, emu and colour.");
  }

  @Test
  void aCopyKeepsTheSettingAlso() throws IOException, ClassNotFoundException {
    Rules given = Rules.builder().setting("also", "alt").addText("w.yml", "cat: dog").build();
    Rules declared =
        Rules.builder()
            .addText("r.yml", "settings: {also: [alt]}\nrules: [{find: cat, replace: dog}]")
            .build();

    for (Rules rules : List.of(given, declared)) {
      assertThat(Rewriter.of(copy(rules)).apply("<img alt='A cat'>", DocumentType.HTML))
          .isEqualTo("<img alt='A dog'>");
    }
  }

  @Test
  void aCopyKeepsRulesDisabled() throws IOException, ClassNotFoundException {
    Rules rules = Rules.builder().disable("c*").addText("w.yml", "cat: owl\ndog: fox").build();

    assertThat(Rewriter.of(copy(rules)).apply("cat, dog", DocumentType.TEXT)).isEqualTo("cat, fox");
  }
}
