package dev.reword.core.match;

import dev.reword.core.agreement.FiniteVerbFinder;
import dev.reword.core.agreement.ParsedSentence;
import dev.reword.core.agreement.VerbEdits;
import dev.reword.core.document.Zone;
import dev.reword.core.english.Form;
import dev.reword.core.english.TaggedSpan;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Adds to a match the edits that make its verbs agree with the replacement. Immutable and safe to
 * share.
 */
public record VerbAgreement(Tagger tagger, VerbNumber verbs) {
  private static final Set<String> PRONOUNS = Text.wordSet("he she it we you they");

  Candidate withVerbs(Candidate candidate, SearchContext search) {
    Shaping shaping = candidate.rule().shaping();
    if (!shaping.agrees() || candidate.wordings().isEmpty()) {
      return candidate;
    }
    Span span = new Span(candidate.start(), candidate.end());
    TaggedSpan tagged = new TaggedSpan(search.sentenceAt(span.start(), tagger), span);
    boolean plural = shaping.mends(Shaping.Repair.PLURAL_VERBS);
    boolean isOwner = tagged.tag(tagged.end()).equals("POS");
    List<ReplacementText> wordings = new ArrayList<>();
    for (ReplacementText wording : candidate.wordings()) {
      List<TextEdit> related = new ArrayList<>(wording.related());
      related.addAll(verbEdits(tagged, wording.text(), plural, search).edits());
      if (isOwner && related.stream().noneMatch(edit -> edit.start() == candidate.end() + 1)) {
        related.addAll(
            PossessiveRepair.mended(
                search.run(), candidate.end(), plural ? Form.NNS : Form.NN, wording.text()));
      }
      related.removeIf(edit -> search.run().block().isIn(Zone.LITERAL, edit.start()));
      wordings.add(wording.withRelated(related));
    }
    return new Candidate(
        candidate.rule(),
        candidate.rank(),
        candidate.start(),
        candidate.end(),
        wordings,
        candidate.hasRuleCapitals());
  }

  /** What happens to the verbs when {@code replacement} takes the place of the subject. */
  public VerbEdits verbEdits(
      TaggedSpan subject, String replacement, boolean plural, SearchContext search) {
    int first = subject.first();
    int end = subject.end();
    if (first >= end || replacement.isEmpty()) {
      return VerbEdits.NONE;
    }
    List<TaggedToken> tokens = new ArrayList<>(subject.sentence());
    if (end - first > 1 && PRONOUNS.contains(subject.word(end - 1))) {
      // The parser does better without the first part of "he or she" and "s/he".
      tokens.subList(first, end - 1).clear();
      end = first + 1;
    }
    ParsedSentence sentence = new ParsedSentence(tokens, () -> search.arcsOf(tokens, tagger));
    return new FiniteVerbFinder(sentence, verbs, plural)
        .edits(first, end, PRONOUNS.contains(Text.lower(replacement)));
  }
}
