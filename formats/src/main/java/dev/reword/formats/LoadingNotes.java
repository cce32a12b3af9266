package dev.reword.formats;

import dev.reword.formats.reading.CoveredDocuments;
import dev.reword.formats.reading.RulesElsewhere;
import dev.reword.formats.reading.UnrunRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What rule files have told their loader beside their rules. */
public final class LoadingNotes {
  private final List<UnrunRule> unrun = new ArrayList<>();
  private final List<CoveredDocuments> documents = new ArrayList<>();
  private final List<RulesElsewhere> elsewhere = new ArrayList<>();

  /** The rules that are left to the tool for which they were written. */
  public List<UnrunRule> unrun() {
    return List.copyOf(unrun);
  }

  public List<CoveredDocuments> documents() {
    return List.copyOf(documents);
  }

  /** The rules that have not been read, since they are for other page addresses. */
  public List<RulesElsewhere> elsewhere() {
    return List.copyOf(elsewhere);
  }

  void add(RulesElsewhere rules) {
    elsewhere.add(rules);
  }

  void add(UnrunRule rule) {
    unrun.add(rule);
  }

  void add(CoveredDocuments covered) {
    documents.add(covered);
  }

  /** One line for all of them, since it comes with every run. */
  void warnOfUnrun(Consumer<String> warnings) {
    if (!unrun.isEmpty()) {
      List<String> kinds = unrun.stream().map(UnrunRule::kind).distinct().toList();
      warnings.accept(
          (unrun.size() == 1 ? "1 rule stays" : unrun.size() + " rules stay")
              + " with Vale ("
              + String.join(", ", kinds)
              + "); \"reword rules\" names "
              + (unrun.size() == 1 ? "it" : "them"));
    }
  }
}
