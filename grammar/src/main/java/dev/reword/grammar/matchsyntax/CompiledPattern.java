package dev.reword.grammar.matchsyntax;

import dev.reword.core.document.Run;
import dev.reword.core.pattern.ParagraphCache;
import dev.reword.core.pattern.TokenMatch;
import dev.reword.core.pattern.TokenPattern;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Span;
import dev.reword.grammar.analysis.AnalysedParagraph;
import dev.reword.grammar.machine.MachineMatch;
import dev.reword.grammar.machine.PatternNode;
import dev.reword.grammar.machine.TokenMachine;
import dev.reword.grammar.machine.TokenProgram;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern of match syntax, ready to run. */
record CompiledPattern(
    String source,
    List<String> captureNames,
    PatternNode<TermSentence> shape,
    TokenProgram<TermSentence> program,
    MatchedWordParts wordParts)
    implements TokenPattern {

  /** Null if a word that the pattern needs is not there. The sentence is then never tagged. */
  @Nullable TokenMachine<TermSentence> machineFor(TermSentence sentence, Span terms) {
    return shape.canMatchIn(sentence, terms.start(), terms.end())
        ? new TokenMachine<>(program, sentence, terms)
        : null;
  }

  @Override
  public Scanner scan(Run run, ParagraphCache memo) {
    return new RunScanner(
        run,
        memo.get(TermParagraph.class, () -> new TermParagraph(AnalysedParagraph.of(run, memo))));
  }

  private final class RunScanner implements Scanner {
    private final Run run;
    private final TermParagraph paragraph;
    private int current = -1;
    private @Nullable TokenMachine<TermSentence> machine;

    RunScanner(Run run, TermParagraph paragraph) {
      this.run = run;
      this.paragraph = paragraph;
    }

    @Override
    public @Nullable TokenMatch find(int from) {
      List<Span> spans = paragraph.spans;
      int first = Math.max(current, BinarySearch.firstAtLeast(spans, Span::end, from + 1));
      for (int i = first; i < spans.size() && spans.get(i).start() < run.end(); i++) {
        TermSentence sentence = paragraph.sentence(i);
        if (i != current) {
          current = i;
          machine = machineFor(sentence, sentence.termsIn(run));
        }
        MachineMatch outcome = machine == null ? null : machine.find(sentence.indexFrom(from));
        if (outcome != null) {
          return new TermsMatch(run.text(), sentence.words, outcome, wordParts);
        }
      }
      return null;
    }
  }
}
