package dev.reword.grammar.matchsyntax;

import dev.reword.core.pattern.TokenMatch;
import dev.reword.core.text.Span;
import dev.reword.grammar.machine.MachineMatch;
import dev.reword.grammar.terms.Term;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A match by terms, as stretches of text. Part of a split word counts as all of it. */
record TermsMatch(String text, List<Term> words, MachineMatch outcome, MatchedWordParts wordParts)
    implements TokenMatch {
  @Override
  public @Nullable Span span(int group) {
    Span terms = outcome.tokensOf(group);
    return terms == null ? null : written(terms);
  }

  @Override
  public Span replaced() {
    Span whole = written(new Span(outcome.start(), outcome.end()));
    return new Span(
        whole.start() + keptStart(outcome.start()), whole.end() - keptEnding(outcome.end() - 1));
  }

  @Override
  public String textToWrite(int group) {
    Span terms = outcome.tokensOf(group);
    if (terms == null) {
      return "";
    }
    StringBuilder written = new StringBuilder();
    for (int i = terms.start(); i < terms.end(); i++) {
      Term word = words.get(i);
      boolean whole = word.isFirst() && i + word.parts() <= terms.end();
      written.append(whole ? word.written().text() : word.writtenOut());
      i += whole ? word.parts() - 1 : 0;
      if (i + 1 < terms.end()) {
        Term next = words.get(i + 1);
        written.append(
            next.isFirst()
                ? text.substring(word.written().span().end(), next.written().span().start())
                : " ");
      }
    }
    return written.substring(
        keptStart(terms.start()), written.length() - keptEnding(terms.end() - 1));
  }

  @Override
  public String uncoveredBefore() {
    int first = outcome.start();
    return words.subList(first - words.get(first).part(), first).stream()
        .map(word -> word.writtenOut() + " ")
        .collect(Collectors.joining());
  }

  @Override
  public String uncoveredAfter() {
    Term last = words.get(outcome.end() - 1);
    int left = last.parts() - 1 - last.part();
    return words.subList(outcome.end(), outcome.end() + left).stream()
        .map(word -> " " + word.writtenOut())
        .collect(Collectors.joining());
  }

  private int keptStart(int index) {
    return index == outcome.start() ? wordParts.unaskedStart(words.get(index)) : 0;
  }

  private int keptEnding(int index) {
    return index == outcome.end() - 1 ? wordParts.unaskedEnd(words.get(index)) : 0;
  }

  private Span written(Span terms) {
    return new Span(
        words.get(terms.start()).written().span().start(),
        words.get(terms.end() - 1).written().span().end());
  }
}
