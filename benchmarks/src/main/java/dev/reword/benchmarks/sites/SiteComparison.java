package dev.reword.benchmarks.sites;

import dev.reword.benchmarks.sites.RenderedPage.Passage;
import dev.reword.benchmarks.sites.RenderedPage.Token;
import dev.reword.benchmarks.sites.RenderedSite.Destination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a rewrite did to a site. The lists describe each fault in a line or three. */
final class SiteComparison {
  private static final double SHARE_TO_REWRITE = 0.98;
  private static final int CONTEXT = 60;

  private static final int CONTEXT_TOKENS = 12;

  /** A licence is not the project's to reword, so its words are not counted. */
  private static final Pattern LICENCE = Pattern.compile("(?i)(^|/)licen[cs]e(/index)?\\.html$");

  private final List<String> differences = new ArrayList<>();
  private final List<String> brokenLinks = new ArrayList<>();
  private final List<String> missedWords = new ArrayList<>();
  private final Set<Destination> linkedPlaces = new HashSet<>();
  private int links;
  private long words;
  private long rewrittenWords;
  private long wordsInLinkedHeadings;

  SiteComparison(RenderedSite before, RenderedSite after) {
    before.pages().forEach((path, page) -> followLinks(path, page, before, after));
    before.pages().forEach((path, page) -> comparePage(path, page, after));
    after.pages().keySet().stream()
        .filter(path -> !before.pages().containsKey(path))
        .forEach(path -> differences.add(path + ": the page is new"));
  }

  /** The first difference in anything but prose of each page that has one. */
  List<String> differences() {
    return differences;
  }

  /** The links to a fragment that worked, and now lead nowhere or to another heading. */
  List<String> brokenLinks() {
    return brokenLinks;
  }

  /** The words that were left as they were, apart from those in linked headings. */
  List<String> missedWords() {
    return missedWords;
  }

  /** The links to a fragment that worked before. */
  int links() {
    return links;
  }

  /** How often the forty words occurred in the rendered prose. */
  long words() {
    return words;
  }

  /** The words that were left in headings that a link points to, where an edit is doubtful. */
  long wordsInLinkedHeadings() {
    return wordsInLinkedHeadings;
  }

  /** The share of {@link #words} that has the ending now; 0 for a site with none of them. */
  double rewrittenShare() {
    return words == 0 ? 0 : (double) rewrittenWords / words;
  }

  boolean meetsGoals() {
    return differences.isEmpty() && brokenLinks.isEmpty() && rewrittenShare() >= SHARE_TO_REWRITE;
  }

  private void followLinks(
      String path, RenderedPage page, RenderedSite before, RenderedSite after) {
    // A tool that resolves references may write another address for the same link.
    List<String> newLinks = after.pages().getOrDefault(path, page).links();
    if (newLinks.size() != page.links().size()) {
      newLinks = page.links();
    }
    for (int i = 0; i < newLinks.size(); i++) {
      List<Destination> destinations = before.follow(path, page.links().get(i));
      if (!destinations.isEmpty()) {
        links++;
        linkedPlaces.addAll(destinations);
        if (after.follow(path, newLinks.get(i)).stream().noneMatch(destinations::contains)) {
          brokenLinks.add(path + ": " + page.links().get(i));
        }
      }
    }
  }

  private void comparePage(String path, RenderedPage before, RenderedSite site) {
    long wordsBefore = count(MadeUpEnding.WORD, before);

    RenderedPage after = site.pages().get(path);
    if (after == null) {
      differences.add(path + ": the page is gone");
      return;
    }
    compareTokens(path, before.tokens(), after.tokens());
    if (LICENCE.matcher(path).find()) {
      return;
    }
    words += wordsBefore;
    rewrittenWords += Math.min(wordsBefore, count(MadeUpEnding.REWRITTEN_WORD, after));
    after.passages().forEach(passage -> noteWordsLeft(path, passage));
  }

  private void compareTokens(String path, List<Token> before, List<Token> after) {
    int same = 0;
    while (same < Math.min(before.size(), after.size())
        && before.get(same).comparable().equals(after.get(same).comparable())) {
      same++;
    }
    if (same < Math.max(before.size(), after.size())) {
      String lead = join(before, Math.max(0, same - CONTEXT_TOKENS), same);
      String old = lead + join(before, same, same + CONTEXT_TOKENS);
      String changed = lead + join(after, same, same + CONTEXT_TOKENS);
      int at = Math.max(0, Arrays.mismatch(old.toCharArray(), changed.toCharArray()));
      differences.add(path + "\n  - " + excerpt(old, at) + "\n  + " + excerpt(changed, at));
    }
  }

  private void noteWordsLeft(String path, Passage passage) {
    boolean isLinkedHeading =
        passage.place().isHeading()
            && linkedPlaces.contains(new Destination(path, passage.place()));
    for (MatchResult word : MadeUpEnding.WORD.matcher(passage.text()).results().toList()) {
      if (isLinkedHeading) {
        wordsInLinkedHeadings++;
      } else {
        missedWords.add(
            path + ": \"" + word.group() + "\" in " + excerpt(passage.text(), word.start()));
      }
    }
  }

  private static long count(Pattern word, RenderedPage page) {
    return page.passages().stream()
        .mapToLong(passage -> word.matcher(passage.text()).results().count())
        .sum();
  }

  private static String join(List<Token> tokens, int start, int end) {
    return tokens.subList(start, Math.min(end, tokens.size())).stream()
        .map(Token::comparable)
        .collect(Collectors.joining());
  }

  private static String excerpt(String text, int at) {
    return text.substring(Math.max(0, at - CONTEXT), Math.min(text.length(), at + CONTEXT))
        .replace("\n", "\\n");
  }
}
