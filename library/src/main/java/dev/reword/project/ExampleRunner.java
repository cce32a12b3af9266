package dev.reword.project;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.engine.SuggestionChooser;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleExample;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.text.TextEdit;
import dev.reword.grammar.engine.Engines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the examples that rules carry. Each is a plain text, and meets its own rule alone. */
public final class ExampleRunner {
  /** An example that does not hold, with its place in its rule file. */
  public record Failure(String place, String ruleId, String input, String expected, String actual) {
    Failure(Rule rule, RuleExample example, String expected, String actual) {
      this(example.place().toString(), rule.id(), example.input(), expected, actual);
    }
  }

  /** How many examples there are, and those that do not hold. */
  public record Result(int total, List<Failure> failures) {}

  private ExampleRunner() {}

  /** Runs the examples of all rules, also of those that are off at the page address. */
  public static Result run(ProjectRules rules) {
    List<Failure> failures = new ArrayList<>();
    int total = 0;
    for (Pass pass : rules.all().passes()) {
      for (Rule rule : pass.rules()) {
        if (!rule.examples().isEmpty()) {
          Engine alone =
              Engines.compile(RuleSet.of(new Pass.Together(List.of(rule), pass.scope())));
          rule.examples().forEach(example -> run(alone, rule, example).ifPresent(failures::add));
          total += rule.examples().size();
        }
      }
    }
    return new Result(total, failures);
  }

  private static Optional<Failure> run(Engine engine, Rule rule, RuleExample example) {
    String output = example.output();
    List<SourceFinding> findings = engine.check(example.input(), DocumentReader.TEXT, 0);
    if (example.finds()) {
      return findings.isEmpty()
          ? Optional.of(new Failure(rule, example, "a finding", "no finding"))
          : Optional.empty();
    }
    if (output == null) {
      return findings.stream()
          .findFirst()
          .map(found -> new Failure(rule, example, "no finding", "a finding at " + found.text()));
    }
    if (rule.replacement().alternatives().isEmpty() && findings.isEmpty()) {
      return Optional.of(new Failure(rule, example, "a finding", "no finding"));
    }
    Replacement replacement = rule.replacement();
    boolean random = replacement.pick() == Replacement.Pick.RANDOM;
    List<String> results = new ArrayList<>();
    for (int i = 0; i == 0 || (random && i < replacement.alternatives().size()); i++) {
      results.add(rewrite(engine, example.input(), i));
    }
    return results.contains(output)
        ? Optional.empty()
        : Optional.of(new Failure(rule, example, output, withDoubt(results.get(0), findings)));
  }

  /** An edit that is missing from a result is a riddle without its reason. */
  private static String withDoubt(String result, List<SourceFinding> findings) {
    return findings.stream()
        .filter(SourceFinding::held)
        .findFirst()
        .map(held -> held.withDoubt(result))
        .orElse(result);
  }

  private static String rewrite(Engine engine, String input, int suggestion) {
    SuggestionChooser chooser = finding -> finding.held() ? SuggestionChooser.SKIP : suggestion;
    return TextEdit.splice(input, engine.rewrite(input, DocumentReader.TEXT, 0, chooser).edits());
  }
}
