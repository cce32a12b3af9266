package dev.reword.generator;

import dev.reword.generator.draw.DrawnSentence;
import dev.reword.generator.draw.SentenceDrawer;
import dev.reword.generator.draw.TextHistory;
import dev.reword.generator.lexicon.TextUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One attempt at a whole text. */
final class TextAttempt {
  /** With at least so many characters left after a sentence, another is sure to fit. */
  private static final int ROOM_FOR_ANOTHER = 60;

  private static final int CANDIDATES_FOR_THE_END = 400;
  private static final int CHARACTERS_PER_WORD = 6;

  /** How far the text has come. */
  private record Progress(long sentences, long characters) {}

  private final GeneratorSetup setup;
  private final TextLength extent;
  private final RandomGenerator random;
  private final long seed;
  private final TextHistory history;
  private final SentenceDrawer drawer;
  private final boolean redrawsParagraphs;
  private Progress progress;
  private long paragraphs;

  /** Once a unit has run out of attempts, those around it get no more. */
  private boolean gaveUp;

  TextAttempt(
      GeneratorSetup setup, TextLength extent, RandomGenerator random, long seed, long firstIndex) {
    this.setup = setup;
    this.extent = extent;
    this.random = random;
    this.seed = seed;
    this.history = new TextHistory(setup.lexicon);
    this.drawer = new SentenceDrawer(setup.plan, history, random);
    this.redrawsParagraphs = history.canReject(TextUnit.PARAGRAPH);
    this.progress = new Progress(firstIndex, 0);
  }

  /** Hands over the paragraphs, and says whether the text is to be kept. */
  boolean run(Consumer<List<OutputSentence>> output) {
    // A paragraph waits for the next, since the last one bears what the whole text lacks.
    List<OutputSentence> waiting = List.of();
    while (extent.measure() == TextLength.Measure.CHARACTERS || paragraphs < extent.count()) {
      List<OutputSentence> paragraph = soundParagraph();
      if (paragraph.isEmpty()) {
        break;
      }
      if (!waiting.isEmpty()) {
        output.accept(waiting);
      }
      waiting = paragraph;
      paragraphs++;
    }
    if (waiting.isEmpty()) {
      return true;
    }
    boolean sound = history.close(TextUnit.TEXT, last(waiting));
    output.accept(waiting);
    return sound || gaveUp;
  }

  private List<OutputSentence> soundParagraph() {
    Runnable undo = redrawsParagraphs ? history.checkpoint() : () -> {};
    Progress before = progress;
    for (int attempt = 1; ; attempt++) {
      List<OutputSentence> paragraph = paragraph();
      boolean hopeless = attempt == setup.plan.sentenceAttempts || !allSound(paragraph);
      boolean sound = paragraph.isEmpty() || history.close(TextUnit.PARAGRAPH, last(paragraph));
      if (sound || hopeless) {
        gaveUp |= !allSound(paragraph);
        return paragraph;
      }
      undo.run();
      progress = before;
    }
  }

  private List<OutputSentence> paragraph() {
    int count =
        extent.measure() == TextLength.Measure.SENTENCES
            ? 1
            : setup.sentencesPerParagraph.draw(random);
    List<OutputSentence> paragraph = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      TextUnit opens =
          i > 0 ? TextUnit.SENTENCE : paragraphs > 0 ? TextUnit.PARAGRAPH : TextUnit.TEXT;
      TextUnit closes =
          i < count - 1
              ? TextUnit.SENTENCE
              : paragraphs < extent.count() - 1 ? TextUnit.PARAGRAPH : TextUnit.TEXT;
      OutputSentence line =
          extent.measure() == TextLength.Measure.CHARACTERS
              ? thatFits(opens)
              : draw(new SentenceDrawer.Position(opens, closes), Integer.MAX_VALUE);
      if (line == null) {
        break;
      }
      history.accept(line.sentence);
      paragraph.add(line);
      progress =
          new Progress(
              progress.sentences + 1,
              progress.characters
                  + (extent.measure() == TextLength.Measure.CHARACTERS
                      ? lengthOf(line, opens)
                      : 0));
    }
    return paragraph;
  }

  /** A sentence that leaves room for another, or else the one that best fills what is left. */
  private @Nullable OutputSentence thatFits(TextUnit opens) {
    long room = extent.count() - progress.characters;
    OutputSentence best = null;
    long leastLeft = room;
    for (int i = 0; i < CANDIDATES_FOR_THE_END && leastLeft > 0; i++) {
      OutputSentence line =
          draw(
              new SentenceDrawer.Position(opens, TextUnit.TEXT),
              (int) Math.min(Integer.MAX_VALUE, room / CHARACTERS_PER_WORD + i % 3));
      long left = room - lengthOf(line, opens);
      if (left >= ROOM_FOR_ANOTHER) {
        return line;
      }
      if (left >= 0 && left < leastLeft && (best == null || line.sentence.isSound())) {
        best = line;
        leastLeft = left;
      }
    }
    return best;
  }

  private OutputSentence draw(SentenceDrawer.Position position, int wordsWanted) {
    return new OutputSentence(
        drawer.next(position, wordsWanted), setup, seed, progress.sentences, paragraphs);
  }

  /**
   * With the space or the empty line before it. An empty sentence counts, so that the text ends.
   */
  private static int lengthOf(OutputSentence line, TextUnit opens) {
    int gap = opens == TextUnit.TEXT ? 0 : opens == TextUnit.PARAGRAPH ? 2 : 1;
    return Math.max(1, gap + line.text().codePointCount(0, line.text().length()));
  }

  private static boolean allSound(List<OutputSentence> paragraph) {
    for (OutputSentence line : paragraph) {
      if (!line.sentence.isSound()) {
        return false;
      }
    }
    return true;
  }

  private static DrawnSentence last(List<OutputSentence> paragraph) {
    return paragraph.get(paragraph.size() - 1).sentence;
  }
}
