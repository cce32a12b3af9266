package dev.reword.core.rule;

import java.util.ArrayList;
import java.util.List;

/** Faults in rules or rule files, each with its place. */
public final class RuleFault extends RewordFault {
  private static final int MOST_SHOWN = 20;

  /** One fault. */
  public record Problem(FilePosition place, String description) {
    @Override
    public String toString() {
      return place + ": " + description;
    }
  }

  private final transient List<Problem> problems;

  public RuleFault(List<Problem> problems) {
    super(describe(problems));
    this.problems = List.copyOf(problems);
  }

  public RuleFault(FilePosition place, String description) {
    this(List.of(new Problem(place, description)));
  }

  public List<Problem> problems() {
    return problems;
  }

  /** The same faults, each said to be about {@code subject}, such as a rule or a key. */
  public RuleFault about(String subject) {
    List<Problem> named = new ArrayList<>();
    for (Problem problem : problems) {
      named.add(new Problem(problem.place, subject + ": " + problem.description));
    }
    return new RuleFault(named);
  }

  private static String describe(List<Problem> problems) {
    List<String> lines = new ArrayList<>();
    for (Problem problem : problems.subList(0, Math.min(MOST_SHOWN, problems.size()))) {
      lines.add(problem.toString());
    }
    if (problems.size() > MOST_SHOWN) {
      lines.add("and " + (problems.size() - MOST_SHOWN) + " more");
    }
    return String.join("\n", lines);
  }
}
