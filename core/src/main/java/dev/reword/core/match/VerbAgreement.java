package dev.reword.core.match;

import dev.reword.core.document.Zone;
import dev.reword.core.english.FiniteVerbFinder;
import dev.reword.core.english.Form;
import dev.reword.core.english.TaggedToken;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Shaping;
import dev.reword.core.text.BinarySearch;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Adds to a match the edits that make its verbs agree with the replacement. Immutable and safe to
 * share.
 */
record VerbAgreement(Tagger tagger, VerbNumber verbs) {
  private static final Set<String> PRONOUNS = Text.wordSet("he she it we you they");

  Candidate withVerbs(Candidate candidate, SearchContext search) {
    Shaping shaping = candidate.rule().shaping();
    if (!shaping.agrees() || candidate.wordings().isEmpty()) {
      return candidate;
    }
    List<TaggedToken> tokens = search.sentenceAt(candidate.start(), tagger);
    int first = BinarySearch.firstAtLeast(tokens, TaggedToken::end, candidate.start() + 1);
    int end = BinarySearch.firstAtLeast(tokens, TaggedToken::start, candidate.end());
    if (first >= end) {
      return candidate;
    }
    if (end - first > 1 && PRONOUNS.contains(Text.lower(tokens.get(end - 1).word()))) {
      // The parser does better without the first part of "he or she" and "s/he".
      tokens = new ArrayList<>(tokens);
      tokens.subList(first, end - 1).clear();
      end = first + 1;
    }
    boolean plural = shaping.mends(Shaping.Repair.PLURAL_VERBS);
    boolean isOwner = end < tokens.size() && tokens.get(end).tag().equals("POS");
    FiniteVerbFinder verbFinder =
        new FiniteVerbFinder(tokens, search.arcsOf(tokens, tagger), verbs, plural);
    List<ReplacementText> wordings = new ArrayList<>();
    for (ReplacementText wording : candidate.wordings()) {
      List<TextEdit> related = new ArrayList<>(wording.related());
      related.addAll(
          wording.text().isEmpty()
              ? List.of()
              : verbFinder.edits(first, end, PRONOUNS.contains(Text.lower(wording.text()))));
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
}
