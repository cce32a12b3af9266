package dev.reword.core.match;

import dev.reword.core.english.Form;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Characters;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One spelling that a rule looks for. It has at hand all that a match needs: with many rules, each
 * step from one object to the next is a cache miss.
 */
final class RulePhrase {
  final Rule rule;
  final int rank;
  final PhraseEquality equality;
  final Edges edges;
  final RuleTarget.Use use;

  /** The phrase with its capitals; folded, unless only its case is free. */
  final String spelling;

  final boolean hasCapitals;

  /** The phrase before it was inflected. */
  final String base;

  /**
   * If the spelling is only the verb of a phrasal verb, the particle that must follow its object.
   */
  final @Nullable String splitParticle;

  /** The inflected forms that are spelt so; empty if the rule does not inflect. */
  final List<Form> forms;

  /** The rule's replacements as it gives them. */
  final List<ReplacementText> wordings;

  /** The phrase of a later rule that is the same but for case. Set while phrases are collected. */
  @Nullable RulePhrase nextWithSameKey;

  /** Worked out at the first match. Threads may race, but they all write the same. */
  @Nullable OwnReplacements ownReplacements;

  RulePhrase(Rule rule, int rank, RuleTarget.Phrases target, String spelling, List<Form> forms) {
    this(rule, rank, target, spelling, forms, spelling, null);
  }

  RulePhrase(
      Rule rule,
      int rank,
      RuleTarget.Phrases target,
      String spelling,
      List<Form> forms,
      String base,
      @Nullable String splitParticle) {
    this.base = base;
    this.splitParticle = splitParticle;
    this.rule = rule;
    this.rank = rank;
    this.equality = target.equality();
    this.edges = target.edges();
    this.use = target.use();
    this.spelling = spelling;
    this.hasCapitals = Text.any(spelling, Characters::isCapital);
    this.forms = forms;
    List<ReplacementText> given = new ArrayList<>();
    for (Template template : rule.replacement().alternatives()) {
      given.add(ReplacementText.of(template.source()));
    }
    this.wordings = List.copyOf(given);
  }
}
