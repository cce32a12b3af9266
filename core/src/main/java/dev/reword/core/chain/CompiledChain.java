package dev.reword.core.chain;

import dev.reword.core.document.Run;
import dev.reword.core.match.Search;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.Screen;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Target;
import dev.reword.core.shape.Hit;
import dev.reword.core.text.Edit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a chain over runs. One scan says which rules can fire on a run, and it is repeated only
 * around each edit, so rules that do not fire cost next to nothing. Immutable and safe to share.
 */
public final class CompiledChain {
  private final List<Rule> rules;
  private final List<Regex> regexes = new ArrayList<>();
  private final @Nullable Rule conversion;
  private final Screen screen;

  public CompiledChain(Pass.Chain chain) {
    rules = chain.rules();
    conversion = chain.conversion();
    rules.forEach(rule -> regexes.add(((Target.Expression) rule.target()).regex()));
    screen = new Screen(regexes);
  }

  /** Each span of the run that the chain changes, with what it has become after the last rule. */
  public List<Hit> hits(Run run, Search search) {
    Draft draft = new Draft(run, search);
    if (conversion != null) {
      draft.apply(conversion, ((Target.Table) conversion.target()).editsOf(draft.text()));
    }
    BitSet candidates = screen.candidates(draft.text());
    boolean armed = false;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      Turn turn = new Turn(rules.get(i), regexes.get(i), search, armed);
      List<Edit> made = draft.apply(rules.get(i), turn.edits(draft.text(), run));
      int growth = 0;
      for (Edit edit : made) {
        int start = edit.start() + growth;
        screen.addAround(draft.text(), start, start + edit.text().length(), candidates);
        growth += edit.text().length() - (edit.end() - edit.start());
      }
      armed |= !made.isEmpty() && turn.wroteName();
    }
    return draft.hits();
  }
}
