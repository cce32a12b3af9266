package dev.reword.core.engine;

import dev.reword.core.anchor.AnchorCheck;
import dev.reword.core.anchor.LinkContext;
import dev.reword.core.anchor.PlacedLink;
import dev.reword.core.document.Block;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.ExtraText;
import dev.reword.core.document.Run;
import dev.reword.core.document.Scope;
import dev.reword.core.doubt.DocumentFacts;
import dev.reword.core.platform.Platform;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.ReplacementText;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Template;
import dev.reword.core.shape.Match;
import dev.reword.core.shape.Suggestion;
import dev.reword.core.text.Characters;
import dev.reword.core.text.OffsetMap;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.core.transform.TextTokens;
import dev.reword.core.transform.TransformPipeline;
import dev.reword.spi.TextToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs a pipeline of transforms over the prose of documents. Immutable and safe to share. */
public final class ProseTransformer {
  /** Stands behind every change, which is written as it comes. */
  private static final Rule PLACEHOLDER_RULE =
      new Rule(
          new RuleInfo("transform", "transform", FilePosition.of("")),
          new RuleTarget.Table(Map.of()),
          Replacement.of(Template.literal("")),
          Shaping.asWritten());

  private final TransformPipeline pipeline;
  private final Set<ExtraText> extraText;
  private final EditWriter editWriter;

  public ProseTransformer(TransformPipeline pipeline, Set<ExtraText> extraText, Platform platform) {
    this.extraText = extraText;
    this.pipeline = pipeline;
    this.editWriter = new EditWriter(platform);
  }

  /** What it takes for prose beside the usual. */
  public Set<ExtraText> extraText() {
    return extraText;
  }

  /** The edits for a source that has no byte order mark. */
  public RewriteResult rewrite(String source, DocumentReader reader, long seed) {
    return rewrite(source, reader, seed, null, warning -> {});
  }

  /**
   * The same with a warning if they break links. Nothing is held back, since a heading that escaped
   * redaction would be worse.
   *
   * @param links null to look at none
   */
  public RewriteResult rewrite(
      String source,
      DocumentReader reader,
      long seed,
      @Nullable LinkContext links,
      Consumer<String> warnings) {
    Document document = reader.including(extraText).read(source);
    DocumentFacts facts = new DocumentFacts(document);
    AnchorCheck anchors = links == null ? null : editWriter.anchorCheck(source, reader, links);
    PlacedLink broken = null;
    TransformPipeline.Runner runner = pipeline.start(seed, 0);
    List<TextEdit> edits = new ArrayList<>();
    int declined = 0;
    for (Block block : document.blocks()) {
      List<Span> paragraphs = new ArrayList<>();
      Scope.PROSE.forEachParagraph(block, paragraphs::add);
      for (Span paragraph : paragraphs) {
        List<TextToken> tokens = tokensOf(block, paragraph);
        List<Match> matches =
            matches(
                new Run(block, paragraph.start(), paragraph.end(), paragraph),
                tokens,
                runner.run(tokens, null));
        matches.removeIf(
            match ->
                document
                    .ignoreComments()
                    .ignores(PLACEHOLDER_RULE.id(), block.map().sourceStart(match.start())));
        RewriteResult written = editWriter.write(block, matches);
        edits.addAll(written.edits());
        declined += written.declined();
        if (anchors != null && broken == null && !written.edits().isEmpty()) {
          broken = anchors.brokenBy(matches, facts);
        }
      }
    }
    if (broken != null) {
      warnings.accept("changed headings break links, such as that at " + broken.place());
    }
    edits.sort(TextEdit.IN_ORDER);
    return new RewriteResult(document.layout().fit(edits), declined, 0);
  }

  /** Markup ends a word. What is not prose, and a character reference, is one protected token. */
  private static List<TextToken> tokensOf(Block block, Span paragraph) {
    List<Run> runs = new ArrayList<>();
    // In plain text, the pipeline's own protection decides about addresses.
    (block.isPlain() ? Scope.PROSE_AND_ADDRESSES : Scope.PROSE)
        .forEachRun(block, paragraph, runs::add);
    List<TextToken> tokens = new ArrayList<>();
    int done = paragraph.start();
    for (Run run : runs) {
      addFixed(block.text().substring(done, run.start()), tokens);
      for (done = run.start(); done < run.end(); ) {
        OffsetMap.Piece piece = block.map().pieceAt(done);
        int end = Math.min(piece.end(), run.end());
        if (piece.isVerbatim()) {
          TextTokens.split(block.text(), done, end, tokens);
        } else {
          addFixed(run.text(done, end), tokens);
        }
        done = end;
      }
    }
    addFixed(block.text().substring(done, paragraph.end()), tokens);
    return tokens;
  }

  private static void addFixed(String text, List<TextToken> tokens) {
    if (!text.isEmpty()) {
      TextToken.Type type =
          text.length() == 1 && !Characters.isLetterOrDigit(text.charAt(0))
              ? TextTokens.split(text).get(0).type()
              : TextToken.Type.SYMBOL;
      tokens.add(
          new TextToken(
              Text.isBlank(text) ? TextToken.Type.WHITESPACE : type,
              text,
              true,
              null,
              tokens.size()));
    }
  }

  private static List<Match> matches(Run paragraph, List<TextToken> before, List<TextToken> after) {
    List<Match> matches = new ArrayList<>();
    int offset = paragraph.start();
    int next = 0;
    for (int place = 0; place < before.size(); ) {
      StringBuilder added = new StringBuilder();
      for (; next < after.size() && after.get(next).place() < place; next++) {
        added.append(after.get(next).value());
      }
      StringBuilder text = new StringBuilder();
      for (; next < after.size() && after.get(next).place() == place; next++) {
        text.append(after.get(next).value());
      }
      int start = offset;
      int nextPlace = nextPlace(after, next, place, before.size());
      do {
        offset += before.get(place++).value().length();
      } while (place < nextPlace
          && !before.get(place).isProtected()
          && !before.get(place - 1).isProtected());
      if (paragraph.text(start, offset).contentEquals(text)) {
        add(paragraph, start, start, added.toString(), matches);
      } else {
        add(paragraph, start, offset, added.toString() + text, matches);
      }
    }
    add(paragraph, offset, offset, TextTokens.join(after.subList(next, after.size())), matches);
    return matches;
  }

  /** The next place that still has a token. Those before it have been taken into a phrase. */
  private static int nextPlace(List<TextToken> tokens, int from, int place, int none) {
    return tokens.subList(from, tokens.size()).stream()
        .mapToInt(TextToken::place)
        .filter(later -> later > place)
        .findFirst()
        .orElse(none);
  }

  private static void add(Run run, int start, int end, String text, List<Match> matches) {
    if (!run.text(start, end).equals(text)) {
      Suggestion suggestion = new Suggestion(text, ReplacementText.of(text));
      matches.add(new Match(PLACEHOLDER_RULE, run, start, end, start, false, List.of(suggestion)));
    }
  }
}
