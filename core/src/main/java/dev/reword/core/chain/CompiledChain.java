package dev.reword.core.chain;

import dev.reword.core.document.Run;
import dev.reword.core.match.SearchContext;
import dev.reword.core.regex.Regex;
import dev.reword.core.regex.RegexPrefilter;
import dev.reword.core.rule.Pass;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.shape.Match;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs a chain over runs. One scan says which rules can fire on a run, and it is repeated only
 * around each edit, so rules that do not fire cost next to nothing. Immutable and safe to share.
 */
public final class CompiledChain {
  private final List<Rule> rules;
  private final List<Regex> regexes = new ArrayList<>();
  private final @Nullable Rule conversion;
  private final RegexPrefilter regexPrefilter;

  public CompiledChain(Pass.Chain chain) {
    rules = chain.rules();
    conversion = chain.conversion();
    rules.forEach(rule -> regexes.add(((RuleTarget.Expression) rule.target()).regex()));
    regexPrefilter = new RegexPrefilter(regexes);
  }

  /** Each span of the run that the chain changes, with what it has become after the last rule. */
  public List<Match> matches(Run run, SearchContext search) {
    ChainedText chained = new ChainedText(run, search);
    RuleTarget.Table keyScript = null;
    UnaryOperator<String> valueScript = value -> value;
    if (conversion != null) {
      RuleTarget.Table table = (RuleTarget.Table) conversion.target();
      if (JapaneseText.isIn(run)) {
        keyScript = table;
      } else {
        chained.apply(conversion, table.editsOf(chained.text()));
        valueScript = table::convert;
      }
    }
    SearchedText current = SearchedText.of(chained.text(), keyScript);
    BitSet candidates = regexPrefilter.candidates(current.searched());
    boolean followsName = false;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      GlobalReplace replace =
          new GlobalReplace(rules.get(i), regexes.get(i), search, followsName, valueScript);
      List<TextEdit> made = chained.apply(rules.get(i), replace.edits(current, run));
      if (!made.isEmpty()) {
        current = SearchedText.of(chained.text(), keyScript);
        addCandidates(current, made, candidates);
        followsName |= replace.wroteName();
      }
    }
    return chained.matches();
  }

  /** Adds the rules that may fire now that edits have been made. */
  private void addCandidates(SearchedText current, List<TextEdit> made, BitSet candidates) {
    if (current.map() != null) {
      // The edits have no offsets in the searched form.
      candidates.or(regexPrefilter.candidates(current.searched()));
      return;
    }
    int growth = 0;
    for (TextEdit edit : made) {
      int start = edit.start() + growth;
      regexPrefilter.addAround(current.text(), start, start + edit.text().length(), candidates);
      growth += edit.text().length() - (edit.end() - edit.start());
    }
  }
}
