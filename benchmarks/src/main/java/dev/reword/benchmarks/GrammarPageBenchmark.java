package dev.reword.benchmarks;

import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.ScratchFolders;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.formats.tree.Json;
import dev.reword.grammar.replacy.ReplacyExtensions;
import dev.reword.loading.RuleSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The extension on a live page with two packs, beside their own phrases as plain rules. */
final class GrammarPageBenchmark {
  private static final List<String> PACKS = List.of("pack:plain-english", "pack:inclusive");

  private GrammarPageBenchmark() {}

  static void report(String page) throws IOException, InterruptedException {
    Path folder = ScratchFolders.create();
    String html = page.isEmpty() ? manualAsPage() : Files.readString(Path.of(page));
    List<String> arguments = new ArrayList<>();
    arguments.add(Peers.ROOT.resolve("browser/target/extension").toString());
    arguments.add(Files.writeString(folder.resolve("page.html"), html).toString());
    arguments.add(Files.writeString(folder.resolve("plain.json"), plainRules()).toString());
    arguments.addAll(PACKS);
    System.out.print(Peers.script("page-grammar.js", arguments.toArray(String[]::new)));
    ScratchFolders.delete(folder);
  }

  /** The tagger needs real English, which made-up words are not. */
  private static String manualAsPage() throws IOException {
    StringBuilder html = new StringBuilder();
    try (Stream<Path> files = Files.list(Peers.ROOT.resolve("docs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        html.append(Files.readString(file).replace("<", "&lt;").replace("\n\n", "<p>"));
      }
    }
    return html.toString();
  }

  private static String plainRules() {
    RuleSources sources =
        new RuleSources(null, Map.of(), "", ReplacyExtensions.NONE, warning -> {});
    PACKS.forEach(sources::addPack);
    List<Json> rules = new ArrayList<>();
    for (Rule rule : sources.finishPart().rules()) {
      if (rule.target() instanceof RuleTarget.Phrases target) {
        rules.add(Json.of("find", target.phrases()).and("replace", "other"));
      }
    }
    return Json.of("rules", rules).toString();
  }
}
