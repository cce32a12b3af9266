package dev.reword.core.match;

import dev.reword.core.document.Block;
import dev.reword.core.document.Run;
import dev.reword.core.document.Zone;
import dev.reword.core.english.EnglishUsage;
import dev.reword.core.english.Form;
import dev.reword.core.english.InflectedUse;
import dev.reword.core.english.Inflector;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.WordClass;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries the form of a matched word over to its replacement. Immutable and safe to share. */
final class ReplacementInflector {
  /** How many characters after a verb its particle is looked for before the sentence is tagged. */
  private static final int LONGEST_OBJECT = 120;

  private final Inflector inflector;
  private final Tagger tagger;
  private final EnglishUsage usage;
  private final VerbFitting verbs;
  private final NounFitting nouns;

  ReplacementInflector(Platform platform, Tagger tagger) {
    this.inflector = new Inflector(platform);
    this.tagger = tagger;
    this.usage = new EnglishUsage(platform);
    this.verbs = new VerbFitting(usage);
    this.nouns = new NounFitting(usage.countability);
  }

  /** Every spelling that a phrase takes, with the forms that are spelt so. */
  Map<String, List<Form>> formsBySpelling(String phrase, WordClass wordClass) {
    Map<String, List<Form>> forms = new LinkedHashMap<>();
    for (Form form : wordClass.forms()) {
      for (String spelling : inflector.spellings(phrase, form)) {
        forms.computeIfAbsent(spelling, key -> new ArrayList<>()).add(form);
      }
    }
    return forms;
  }

  /** The particle that may stand apart from the rest of a phrase; null if it has none. */
  @Nullable String particleOf(String phrase, WordClass wordClass) {
    return wordClass == WordClass.VERB && phrase.indexOf(' ') > 0
        ? usage.phrasalVerbs.particleOf(phrase)
        : null;
  }

  /** The rule's replacements in the form of the match; null if it is another part of speech. */
  @Nullable List<ReplacementText> wordings(RulePhrase phrase, SearchContext search, Span match) {
    Run run = search.run();
    String particle = phrase.splitParticle;
    if (particle != null
        && !Text.lower(
                run.text(
                    match.end(), Math.min(run.paragraph().end(), match.end() + LONGEST_OBJECT)))
            .contains(particle)) {
      return null;
    }
    WordClass wordClass = phrase.forms.get(0).wordClass();
    int headEnd = match.start() + Inflector.head(match.of(run.text()), wordClass).end();
    List<TaggedToken> sentence = search.sentenceAt(headEnd - 1, tagger);
    TaggedPhrase tagged = new TaggedPhrase(sentence, match, headEnd);
    TaggedSpan span = new TaggedSpan(sentence, match);
    Form form = tagged.form(phrase);
    if (form == null || (particle != null && !hasParticle(span, particle, run.block()))) {
      return null;
    }
    List<ReplacementText> wordings = new ArrayList<>();
    for (ReplacementText given : phrase.wordings) {
      String base = given.text();
      ReplacementText wording;
      if (wordClass == WordClass.NOUN && !base.isEmpty()) {
        wording = noun(phrase, base, nouns.formOf(base, form, span), span, run, match);
      } else {
        String text = tagged.agreeing(inflector.spellings(base, form));
        wording =
            wordClass == WordClass.VERB
                ? verbs.fitted(phrase, base, text, span)
                : ReplacementText.of(text);
      }
      wordings.add(
          wording.inflectedAs(
              new InflectedUse(phrase.base, base, form, phrase.forms, particle != null)));
    }
    return wordings;
  }

  private boolean hasParticle(TaggedSpan verb, String particle, Block block) {
    int index = usage.phrasalVerbs.particleAfterObject(verb, verb.first(), particle);
    return index >= 0 && !block.isIn(Zone.LITERAL, verb.token(index).start());
  }

  private ReplacementText noun(
      RulePhrase old, String base, Form form, TaggedSpan span, Run run, Span match) {
    String text = inflector.inflect(base, form);
    List<TextEdit> related = new ArrayList<>(nouns.removedArticle(base, old.base, span));
    related.addAll(PossessiveRepair.mended(run, match.end(), form, text));
    return new ReplacementText(text, text, related);
  }
}
