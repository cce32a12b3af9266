package dev.reword.benchmarks.vale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** How far the findings of the two tools are the same, as multisets of file, line and rule. */
record AlertOverlap(int shared, List<Alert> onlyVale, List<Alert> onlyReword) {
  private static final double SHARE_OF_VALE = 0.97;
  private static final double SHARE_OF_REWORD = 0.95;

  static AlertOverlap of(List<Alert> vale, List<Alert> reword) {
    // Equal texts are paired first, so that those left over on a line are the right ones to list.
    Function<Alert, String> withText = alert -> alert.place() + " " + alert.text();
    List<Alert> valeLeft = without(vale, reword, withText);
    List<Alert> rewordLeft = without(reword, vale, withText);
    List<Alert> onlyVale = without(valeLeft, rewordLeft, Alert::place);
    return new AlertOverlap(
        vale.size() - onlyVale.size(), onlyVale, without(rewordLeft, valeLeft, Alert::place));
  }

  /** The share of Vale's findings that Reword has; 0 if Vale has none. */
  double shareOfVale() {
    return shared == 0 ? 0 : (double) shared / (shared + onlyVale.size());
  }

  /** The share of Reword's findings that Vale has; 0 if Reword has none. */
  double shareOfReword() {
    return shared == 0 ? 0 : (double) shared / (shared + onlyReword.size());
  }

  boolean meetsGoals() {
    return shareOfVale() >= SHARE_OF_VALE && shareOfReword() >= SHARE_OF_REWORD;
  }

  /** A line for each finding of one tool alone, in the order of the pages. */
  List<String> differences() {
    return Stream.concat(
            onlyVale.stream().map(alert -> Map.entry(alert, "only Vale")),
            onlyReword.stream().map(alert -> Map.entry(alert, "only Reword")))
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(Alert::file).thenComparingInt(Alert::line)))
        .map(one -> one.getKey().place() + ": " + one.getValue() + ": " + one.getKey().text())
        .toList();
  }

  /** A line for each rule that differs, the one with most differences first. */
  List<String> differencesByRule() {
    return Stream.concat(onlyVale.stream(), onlyReword.stream())
        .map(Alert::rule)
        .distinct()
        .sorted(Comparator.comparingLong(rule -> -count(onlyVale, rule) - count(onlyReword, rule)))
        .map(
            rule ->
                "%s: %s only Vale, %s only Reword"
                    .formatted(rule, count(onlyVale, rule), count(onlyReword, rule)))
        .toList();
  }

  private static long count(List<Alert> alerts, String rule) {
    return alerts.stream().filter(alert -> alert.rule().equals(rule)).count();
  }

  private static List<Alert> without(
      List<Alert> alerts, List<Alert> others, Function<Alert, String> key) {
    Map<String, Integer> unpaired = new HashMap<>();
    others.forEach(other -> unpaired.merge(key.apply(other), 1, Integer::sum));
    List<Alert> left = new ArrayList<>();
    for (Alert alert : alerts) {
      if (unpaired.merge(key.apply(alert), -1, Integer::sum) < 0) {
        left.add(alert);
      }
    }
    return left;
  }
}
