package dev.reword.core.doubt;

import dev.reword.core.rule.Doubt;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Rule;

/** A supposed misspelling is a person's name: "Thanks to Manuel". */
record PersonalNameDoubt(PersonalNames names) implements DoubtCheck {
  @Override
  public Doubt doubt() {
    return Doubt.NAME;
  }

  @Override
  public boolean isFor(Rule rule) {
    return rule.doubtPolicy().checks() == DoubtPolicy.Checks.PERSONAL_NAMES;
  }

  @Override
  public boolean fits(MatchInSentence match) {
    return names.isGivenName(match.matched()) || names.isSurname(match.matched());
  }
}
