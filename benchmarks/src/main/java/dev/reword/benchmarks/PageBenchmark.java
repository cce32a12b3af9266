package dev.reword.benchmarks;

import dev.reword.benchmarks.measure.Corpus;
import dev.reword.benchmarks.measure.Peers;
import dev.reword.benchmarks.measure.ScratchFolders;
import dev.reword.formats.tree.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The extension on a live page, with 10,000 phrases. */
final class PageBenchmark {
  private PageBenchmark() {}

  static void report(String page) throws IOException, InterruptedException {
    Path folder = ScratchFolders.create();
    String html =
        page.isEmpty()
            ? new Corpus("").text(1_000_000).replace("\n\n", "<p>")
            : Files.readString(Path.of(page));
    Path pageFile = Files.writeString(folder.resolve("page.html"), html);
    Path words = Files.writeString(folder.resolve("words.txt"), html.replaceAll("<[^>]*>", " "));
    List<Json> rules =
        new Corpus(words.toString())
            .phrases(10_000).stream()
                .map(phrase -> Json.of("find", phrase).and("replace", phrase + "x"))
                .toList();
    Path rulesFile =
        Files.writeString(folder.resolve("rules.json"), Json.of("rules", rules).toString());
    System.out.print(
        Peers.script(
            "page.js",
            Peers.ROOT.resolve("browser/target/extension").toString(),
            pageFile.toString(),
            rulesFile.toString()));
    ScratchFolders.delete(folder);
  }
}
