package dev.reword.benchmarks;

import dev.reword.Edit;
import dev.reword.FileFinding;
import dev.reword.Project;
import dev.reword.Rules;
import dev.reword.core.english.Sentences;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Draws edits at random from the documents of a folder, and prints each in its sentence for a
 * reader to judge. The first line says how many edits there are in all.
 */
final class EditSample {
  /** How many characters of a long sentence are shown on either side of the edit. */
  private static final int CONTEXT = 110;

  private EditSample() {}

  /** Draws from the edits that are applied, or with {@code held} from those that are held back. */
  static void print(boolean held, int count, long seed, Path folder, List<String> rules)
      throws IOException {
    Rules.Builder builder = Rules.builder();
    rules.forEach(builder::add);
    List<FileFinding> edits =
        Project.open(folder, builder.build()).check().stream()
            .filter(found -> !found.finding().edits().isEmpty())
            .toList();
    List<FileFinding> drawn =
        edits.stream()
            .filter(found -> found.finding().doubt().isPresent() == held)
            .collect(Collectors.toCollection(ArrayList::new));
    System.out.println(
        "# " + drawn.size() + " of " + edits.size() + " edits are " + (held ? "held" : "applied"));
    Collections.shuffle(drawn, new Random(seed));
    for (FileFinding found : drawn.subList(0, Math.min(count, drawn.size()))) {
      String source = Files.readString(found.file());
      String reason = found.finding().doubt().map(doubt -> "(" + doubt + ") ").orElse("");
      System.out.println(
          reason
              + marked(
                  source.substring(Text.byteOrderMarkLength(source)), found.finding().edits()));
    }
  }

  /** The text around edits, each of which reads as [old→new]. */
  private static String marked(String source, List<Edit> edits) {
    int first = edits.get(0).start();
    int last = edits.get(edits.size() - 1).end();
    Span window = new Span(Math.max(0, first - CONTEXT), Math.min(source.length(), last + CONTEXT));
    List<Span> sentences = Sentences.in(source, window);
    int start = sentences.get(BinarySearch.firstAtLeast(sentences, Span::end, first + 1)).start();
    int end = sentences.get(BinarySearch.firstAtLeast(sentences, Span::end, last)).end();
    List<TextEdit> marks =
        edits.stream()
            .map(
                edit ->
                    new TextEdit(
                        edit.start(),
                        edit.end(),
                        "[" + source.substring(edit.start(), edit.end()) + "→" + edit.text() + "]"))
            .toList();
    return Text.singleSpaced(
            TextEdit.splice(source, new Span(start, end), marks).replaceAll("\\R\\s*\\R", " ¶ "))
        .strip();
  }
}
