package dev.reword.core.match;

import dev.reword.core.document.Zone;
import dev.reword.core.english.Clause;
import dev.reword.core.english.Form;
import dev.reword.core.english.Tagger;
import dev.reword.core.english.Token;
import dev.reword.core.english.VerbNumber;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Wording;
import dev.reword.core.text.Edit;
import dev.reword.core.text.Sorted;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Adds to a match the edits that make its verbs agree with the replacement. Immutable and safe to
 * share.
 */
record Concord(Tagger tagger, VerbNumber verbs) {
  private static final Set<String> PRONOUNS = Text.wordSet("he she it we you they");

  Match withVerbs(Match match, Search search) {
    Shaping shaping = match.rule().shaping();
    if (!shaping.agrees() || match.wordings().isEmpty()) {
      return match;
    }
    List<Token> tokens = search.sentenceAt(match.start(), tagger);
    int first = Sorted.firstAtLeast(tokens, Token::end, match.start() + 1);
    int end = Sorted.firstAtLeast(tokens, Token::start, match.end());
    if (first >= end) {
      return match;
    }
    if (end - first > 1 && PRONOUNS.contains(Text.lower(tokens.get(end - 1).word()))) {
      // The parser does better without the first part of "he or she" and "s/he".
      tokens = new ArrayList<>(tokens);
      tokens.subList(first, end - 1).clear();
      end = first + 1;
    }
    boolean plural = shaping.mends(Shaping.Repair.PLURAL_VERBS);
    boolean isOwner = end < tokens.size() && tokens.get(end).tag().equals("POS");
    Clause clause = new Clause(tokens, search.arcsOf(tokens, tagger), verbs, plural);
    List<Wording> wordings = new ArrayList<>();
    for (Wording wording : match.wordings()) {
      List<Edit> related = new ArrayList<>(wording.related());
      related.addAll(
          wording.text().isEmpty()
              ? List.of()
              : clause.edits(first, end, PRONOUNS.contains(Text.lower(wording.text()))));
      if (isOwner && related.stream().noneMatch(edit -> edit.start() == match.end() + 1)) {
        related.addAll(
            Possessive.mended(
                search.run(), match.end(), plural ? Form.NNS : Form.NN, wording.text()));
      }
      related.removeIf(edit -> search.run().block().isIn(Zone.LITERAL, edit.start()));
      wordings.add(new Wording(wording.text(), wording.typed(), related));
    }
    return new Match(
        match.rule(), match.rank(), match.start(), match.end(), wordings, match.hasRuleCapitals());
  }
}
