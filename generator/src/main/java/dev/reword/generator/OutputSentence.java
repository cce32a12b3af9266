package dev.reword.generator;

import dev.reword.core.transform.TextTokens;
import dev.reword.generator.draw.DrawnSentence;
import dev.reword.spi.GeneratedSentence;
import dev.reword.spi.TextToken;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sentence in its place in the text. Its transforms run when its text is first asked for. */
public final class OutputSentence {
  final DrawnSentence sentence;
  private final GeneratorSetup setup;
  private final long seed;
  private final long index;
  private final long paragraph;
  private @Nullable String text;

  OutputSentence(
      DrawnSentence sentence, GeneratorSetup setup, long seed, long index, long paragraph) {
    this.sentence = sentence;
    this.setup = setup;
    this.seed = seed;
    this.index = index;
    this.paragraph = paragraph;
  }

  public static String join(List<OutputSentence> paragraph) {
    return paragraph.size() == 1
        ? paragraph.get(0).text()
        : paragraph.stream().map(OutputSentence::text).collect(Collectors.joining(" "));
  }

  public String text() {
    if (text == null) {
      text = setup.finish.apply(setup.pipeline.stages().isEmpty() ? sentence.text : transformed());
    }
    return text;
  }

  public GeneratedSentence trace() {
    return sentence.trace(text(), paragraph);
  }

  private String transformed() {
    GeneratedSentence trace = sentence.trace(sentence.text, paragraph);
    List<TextToken> tokens = TextTokens.split(sentence.text);
    int next = 0;
    int tokenStart = 0;
    int wordEnd = 0;
    for (GeneratedSentence.Word word : trace.tokens()) {
      wordEnd = sentence.text.indexOf(word.value(), wordEnd) + word.value().length();
      for (; tokenStart < wordEnd; next++) {
        TextToken token = tokens.get(next);
        tokenStart += token.value().length();
        tokens.set(
            next,
            new TextToken(
                token.type(),
                token.value(),
                false,
                token.type() == TextToken.Type.WHITESPACE ? null : word.pos(),
                next));
      }
    }
    return TextTokens.join(setup.pipeline.start(seed, index).run(tokens, trace));
  }
}
