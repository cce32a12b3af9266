package dev.reword.core.match;

import dev.reword.core.document.Run;
import dev.reword.core.english.Form;
import dev.reword.core.english.Inflector;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.WordClass;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries the form of a matched word over to its replacement. Immutable and safe to share. */
final class ReplacementInflector {
  private final Inflector inflector;
  private final Tagger tagger;

  ReplacementInflector(Inflector inflector, Tagger tagger) {
    this.inflector = inflector;
    this.tagger = tagger;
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

  /** The rule's replacements in the form of the match; null if it is another part of speech. */
  @Nullable List<ReplacementText> wordings(RulePhrase phrase, SearchContext search, Span match) {
    Run run = search.run();
    WordClass wordClass = phrase.forms.get(0).wordClass();
    int headEnd = match.start() + Inflector.head(match.of(run.text()), wordClass).end();
    TaggedPhrase tagged = new TaggedPhrase(search.sentenceAt(headEnd - 1, tagger), match, headEnd);
    Form form = tagged.form(phrase);
    if (form == null) {
      return null;
    }
    List<ReplacementText> wordings = new ArrayList<>();
    for (ReplacementText base : phrase.wordings) {
      String text = tagged.agreeing(inflector.spellings(base.text(), form));
      boolean mayOwn = wordClass == WordClass.NOUN && !text.isEmpty();
      List<TextEdit> related =
          mayOwn ? PossessiveRepair.mended(run, match.end(), form, text) : List.of();
      wordings.add(new ReplacementText(text, text, related));
    }
    return wordings;
  }
}
