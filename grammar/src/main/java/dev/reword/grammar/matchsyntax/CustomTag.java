package dev.reword.grammar.matchsyntax;

import dev.reword.core.text.Span;
import dev.reword.grammar.machine.MachineMatch;
import dev.reword.grammar.machine.TokenMachine;
import java.util.BitSet;
import java.util.List;

/** A tag that a user has defined: every term of every match of its patterns has it. */
record CustomTag(String name, List<CompiledPattern> patterns) {
  BitSet termsIn(TermSentence sentence) {
    BitSet terms = new BitSet();
    Span all = new Span(0, sentence.words.size());
    for (CompiledPattern pattern : patterns) {
      TokenMachine<TermSentence> machine = pattern.machineFor(sentence, all);
      MachineMatch match = machine == null ? null : machine.find(0);
      while (machine != null && match != null) {
        terms.set(match.start(), match.end());
        match = machine.find(match.end());
      }
    }
    return terms;
  }
}
