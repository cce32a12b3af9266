package dev.reword.core.match;

import dev.reword.core.english.Form;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.Equality;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.Target;
import dev.reword.core.rule.Template;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One spelling that a rule looks for. It has at hand all that a match needs: with many rules, each
 * step from one object to the next is a cache miss.
 */
final class Phrase {
  final Rule rule;
  final int rank;
  final Equality equality;
  final Edges edges;
  final Target.Use use;

  /** The phrase with its capitals; folded, unless only its case is free. */
  final String spelling;

  final boolean hasCapitals;

  /** The inflected forms that are spelt so; empty if the rule does not inflect. */
  final List<Form> forms;

  /** The rule's replacements as it gives them. */
  final List<Wording> wordings;

  /** The phrase of a later rule that is the same but for case. Set while phrases are collected. */
  @Nullable Phrase rival;

  Phrase(Rule rule, int rank, Target.Phrases target, String spelling, List<Form> forms) {
    this.rule = rule;
    this.rank = rank;
    this.equality = target.equality();
    this.edges = target.edges();
    this.use = target.use();
    this.spelling = spelling;
    this.hasCapitals = Text.any(spelling, Characters::isCapital);
    this.forms = forms;
    List<Wording> given = new ArrayList<>();
    for (Template template : rule.replacement().alternatives()) {
      given.add(Wording.of(template.source()));
    }
    this.wordings = List.copyOf(given);
  }
}
