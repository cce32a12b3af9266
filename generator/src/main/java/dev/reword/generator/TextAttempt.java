package dev.reword.generator;

import dev.reword.generator.draw.Drafter;
import dev.reword.generator.draw.Memory;
import dev.reword.generator.draw.Sentence;
import dev.reword.generator.lexicon.Unit;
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

  private final Recipe recipe;
  private final Extent extent;
  private final RandomGenerator random;
  private final long seed;
  private final Memory memory;
  private final Drafter drafter;
  private final boolean redrawsParagraphs;
  private Progress progress;
  private long paragraphs;

  /** Once a unit has run out of attempts, those around it get no more. */
  private boolean gaveUp;

  TextAttempt(Recipe recipe, Extent extent, RandomGenerator random, long seed, long firstIndex) {
    this.recipe = recipe;
    this.extent = extent;
    this.random = random;
    this.seed = seed;
    this.memory = new Memory(recipe.lexicon);
    this.drafter = new Drafter(recipe.plan, memory, random);
    this.redrawsParagraphs = memory.canReject(Unit.PARAGRAPH);
    this.progress = new Progress(firstIndex, 0);
  }

  /** Hands over the paragraphs, and says whether the text is to be kept. */
  boolean run(Consumer<List<Line>> output) {
    // A paragraph waits for the next, since the last one bears what the whole text lacks.
    List<Line> waiting = List.of();
    while (extent.measure() == Extent.Measure.CHARACTERS || paragraphs < extent.count()) {
      List<Line> paragraph = soundParagraph();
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
    boolean sound = memory.close(Unit.TEXT, last(waiting));
    output.accept(waiting);
    return sound || gaveUp;
  }

  private List<Line> soundParagraph() {
    Runnable undo = redrawsParagraphs ? memory.checkpoint() : () -> {};
    Progress before = progress;
    for (int attempt = 1; ; attempt++) {
      List<Line> paragraph = paragraph();
      boolean hopeless = attempt == recipe.plan.sentenceAttempts || !allSound(paragraph);
      boolean sound = paragraph.isEmpty() || memory.close(Unit.PARAGRAPH, last(paragraph));
      if (sound || hopeless) {
        gaveUp |= !allSound(paragraph);
        return paragraph;
      }
      undo.run();
      progress = before;
    }
  }

  private List<Line> paragraph() {
    int count =
        extent.measure() == Extent.Measure.SENTENCES
            ? 1
            : recipe.sentencesPerParagraph.draw(random);
    List<Line> paragraph = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Unit opens = i > 0 ? Unit.SENTENCE : paragraphs > 0 ? Unit.PARAGRAPH : Unit.TEXT;
      Unit closes =
          i < count - 1
              ? Unit.SENTENCE
              : paragraphs < extent.count() - 1 ? Unit.PARAGRAPH : Unit.TEXT;
      Line line =
          extent.measure() == Extent.Measure.CHARACTERS
              ? thatFits(opens)
              : draw(new Drafter.Position(opens, closes), Integer.MAX_VALUE);
      if (line == null) {
        break;
      }
      memory.accept(line.sentence);
      paragraph.add(line);
      progress =
          new Progress(
              progress.sentences + 1,
              progress.characters
                  + (extent.measure() == Extent.Measure.CHARACTERS ? lengthOf(line, opens) : 0));
    }
    return paragraph;
  }

  /** A sentence that leaves room for another, or else the one that best fills what is left. */
  private @Nullable Line thatFits(Unit opens) {
    long room = extent.count() - progress.characters;
    Line best = null;
    long leastLeft = room;
    for (int i = 0; i < CANDIDATES_FOR_THE_END && leastLeft > 0; i++) {
      Line line =
          draw(
              new Drafter.Position(opens, Unit.TEXT),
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

  private Line draw(Drafter.Position position, int wordsWanted) {
    return new Line(
        drafter.next(position, wordsWanted), recipe, seed, progress.sentences, paragraphs);
  }

  /**
   * With the space or the empty line before it. An empty sentence counts, so that the text ends.
   */
  private static int lengthOf(Line line, Unit opens) {
    int gap = opens == Unit.TEXT ? 0 : opens == Unit.PARAGRAPH ? 2 : 1;
    return Math.max(1, gap + line.text().codePointCount(0, line.text().length()));
  }

  private static boolean allSound(List<Line> paragraph) {
    for (Line line : paragraph) {
      if (!line.sentence.isSound()) {
        return false;
      }
    }
    return true;
  }

  private static Sentence last(List<Line> paragraph) {
    return paragraph.get(paragraph.size() - 1).sentence;
  }
}
