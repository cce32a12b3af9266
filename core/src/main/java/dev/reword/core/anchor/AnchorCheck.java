package dev.reword.core.anchor;

import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.Region;
import dev.reword.core.document.TitleLookup;
import dev.reword.core.document.Zone;
import dev.reword.core.doubt.DocumentFacts;
import dev.reword.core.rule.Doubt;
import dev.reword.core.shape.EditPlanner;
import dev.reword.core.shape.Match;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the links that edits of one document's headings would break. No link is read before an edit
 * touches a heading. For one thread.
 */
public final class AnchorCheck {
  /** Each match is tried alone on its whole title, unless that comes to more characters. */
  private static final long MOST_READ_SINGLY = 100_000;

  private final String source;
  private final DocumentReader reader;
  private final LinkContext context;
  private final AnchorKeys keys;
  private final EditPlanner planner;
  private final Map<TitleChange, Optional<PlacedLink>> brokenLinks = new HashMap<>();
  private final Map<Namesake, Optional<PlacedLink>> linksToNamesakes = new HashMap<>();
  private final IdentityHashMap<Match, PlacedLink> reasons = new IdentityHashMap<>();
  private @Nullable Map<String, List<PlacedLink>> ownLinks;

  /** Where the last heading with each key starts. */
  private record Headings(Map<String, Integer> lastStarts) {}

  /** Another heading that shares a key with the new title of an edited one. */
  private record Namesake(String key, String newTitle, boolean isBelow) {
    boolean loses(PlacedLink link) {
      return link.fits(newTitle) && (isBelow || link.lookup() == TitleLookup.ONLY_IN_ANY_CASE);
    }
  }

  /** The titles by which links reach a block. One with an id of its own can only be quoted. */
  private record Titles(List<String> texts, boolean areQuotable) {
    static Titles of(Block block) {
      List<String> quotable = titlesOf(block, Zone.QUOTABLE_TITLE);
      return quotable.isEmpty()
          ? new Titles(titlesOf(block, Zone.ANCHOR), false)
          : new Titles(quotable, true);
    }
  }

  /** The source is the document as it was given, so that links keep their lines in every pass. */
  public AnchorCheck(
      String source,
      DocumentReader reader,
      LinkContext context,
      AnchorKeys keys,
      EditPlanner planner) {
    this.source = source;
    this.reader = reader;
    this.context = context;
    this.keys = keys;
    this.planner = planner;
  }

  /** The matches of one paragraph, of which those that would break a link are doubted. */
  public List<Match> inParagraph(List<Match> matches, DocumentFacts document) {
    reasons.clear();
    Block block = matches.get(0).run().block();
    if (Titles.of(block).texts.isEmpty()) {
      return matches;
    }
    boolean triesEach =
        matches.size() == 1 || (long) matches.size() * block.text().length() <= MOST_READ_SINGLY;
    List<Match> checked = new ArrayList<>();
    List<Match> together = new ArrayList<>();
    for (Match match : matches) {
      PlacedLink link = null;
      for (int i = 0; triesEach && link == null && i < match.suggestions().size(); i++) {
        link = brokenBy(List.of(match.choosing(i)), document);
      }
      checked.add(link == null ? match : doubted(match, link));
      boolean isFree =
          together.isEmpty() || together.get(together.size() - 1).end() <= match.start();
      if (link == null && isFree && mayBeWritten(match)) {
        together.add(match.choosing(0));
      }
    }
    PlacedLink link = together.size() > (triesEach ? 1 : 0) ? brokenBy(together, document) : null;
    if (link != null) {
      checked.replaceAll(match -> mayBeWritten(match) ? doubted(match, link) : match);
    }
    return checked;
  }

  /** The link for which a match of the last paragraph has been doubted, if it has. */
  public @Nullable PlacedLink reasonFor(Match match) {
    return reasons.get(match);
  }

  /** A link that would break if these matches of one block were written; null if there is none. */
  public @Nullable PlacedLink brokenBy(List<Match> chosen, DocumentFacts document) {
    Titles titles = Titles.of(chosen.get(0).run().block());
    for (String title : titles.texts) {
      PlacedLink link = brokenBy(chosen, title, titles.areQuotable, document);
      if (link != null) {
        return link;
      }
    }
    return null;
  }

  private @Nullable PlacedLink brokenBy(
      List<Match> chosen, String title, boolean isQuotable, DocumentFacts document) {
    Block block = chosen.get(0).run().block();
    TitleChange change = TitleChange.of(block, title, planner.plan(chosen));
    if (change.before().equals(change.after())) {
      return null;
    }
    if (isQuotable) {
      return firstLink(keys.ofTitle(title), link -> link.quotes(title));
    }
    Optional<PlacedLink> broken = brokenLinks.get(change);
    if (broken == null) {
      broken =
          Optional.ofNullable(
              firstLink(
                  keys.ofTitle(title), link -> link.fits(title) && change.breaks(link, keys)));
      brokenLinks.put(change, broken);
    }
    return broken.isPresent() ? broken.get() : takenOver(block, change, document);
  }

  /** Of headings with one title the first gets the anchor, and so the links to the others. */
  private @Nullable PlacedLink takenOver(Block block, TitleChange change, DocumentFacts document) {
    Map<String, Integer> lastStarts = document.get(Headings.class, this::headingsOf).lastStarts;
    Set<String> gained = keys.ofTitle(change.after());
    gained.removeAll(keys.ofTitle(change.before()));
    for (String key : gained) {
      Integer other = lastStarts.get(key);
      if (other != null) {
        Namesake namesake = new Namesake(key, change.after(), other > block.map().sourceStart(0));
        Optional<PlacedLink> link =
            linksToNamesakes.computeIfAbsent(
                namesake, absent -> Optional.ofNullable(firstLink(Set.of(key), namesake::loses)));
        if (link.isPresent()) {
          return link.get();
        }
      }
    }
    return null;
  }

  /** The document's own links come first, since they may spare the reading of all others. */
  private @Nullable PlacedLink firstLink(Set<String> titleKeys, Predicate<PlacedLink> wanted) {
    for (String key : titleKeys) {
      for (PlacedLink link : ownLinks().getOrDefault(key, List.of())) {
        if (wanted.test(link)
            && (link.path() == null || link.path().isEmpty() || context.mayLeadBack(link))) {
          return link;
        }
      }
    }
    if (!reader.isSourceTyped()) {
      // An office file is no page of a site, so the links of pages do not lead to its headings.
      return null;
    }
    for (String key : titleKeys) {
      for (PlacedLink link : context.incoming(key)) {
        if (wanted.test(link)) {
          return link;
        }
      }
    }
    return null;
  }

  private Map<String, List<PlacedLink>> ownLinks() {
    if (ownLinks == null) {
      ownLinks = new HashMap<>();
      for (PlacedLink link : context.ownLinks(source, reader)) {
        for (String key : keys.ofFragment(link.fragment())) {
          ownLinks.computeIfAbsent(key, absent -> new ArrayList<>()).add(link);
        }
      }
    }
    return ownLinks;
  }

  private Headings headingsOf(Document document) {
    Map<String, Integer> lastStarts = new HashMap<>();
    for (Block block : document.blocks()) {
      if (block.text().isEmpty()) {
        continue;
      }
      for (String title : titlesOf(block, Zone.ANCHOR)) {
        keys.ofTitle(title).forEach(key -> lastStarts.put(key, block.map().sourceStart(0)));
      }
    }
    return new Headings(lastStarts);
  }

  private Match doubted(Match match, PlacedLink link) {
    Match doubted = match.doubted(Doubt.ANCHOR);
    reasons.put(doubted, link);
    return doubted;
  }

  private static boolean mayBeWritten(Match match) {
    return match.doubt() == null && !match.suggestions().isEmpty();
  }

  /** The titles that a block's regions of this zone hold. A heading may have two. */
  private static List<String> titlesOf(Block block, Zone zone) {
    List<String> titles = new ArrayList<>(0);
    for (Region region : block.regions()) {
      if (region.zone() == zone) {
        titles.add(region.value());
      }
      if (region.start() > 0) {
        break;
      }
    }
    return titles;
  }
}
