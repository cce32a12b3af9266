package dev.reword.core.match;

import dev.reword.core.english.Form;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Target;
import java.util.List;

/**
 * One spelling that a rule looks for.
 *
 * @param spelling the phrase folded, but with its capitals
 * @param forms the inflected forms that are spelt so; empty if the rule does not inflect
 */
record Phrase(Rule rule, int rank, Target.Phrases target, String spelling, List<Form> forms) {}
