package dev.reword.core.doubt;

import static org.assertj.core.api.Assertions.fail;

import dev.reword.core.document.Block;
import dev.reword.core.document.BlockBuilder;
import dev.reword.core.document.Document;
import dev.reword.core.document.DocumentReader;
import dev.reword.core.document.IgnoreComments;
import dev.reword.core.document.MarkupWriter;
import dev.reword.core.document.Zone;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.RewriteResult;
import dev.reword.core.platform.JvmPlatform;
import dev.reword.core.rule.DoubtPolicy;
import dev.reword.core.rule.Edges;
import dev.reword.core.rule.FilePosition;
import dev.reword.core.rule.PhraseEquality;
import dev.reword.core.rule.Replacement;
import dev.reword.core.rule.Rule;
import dev.reword.core.rule.RuleInfo;
import dev.reword.core.rule.RuleSet;
import dev.reword.core.rule.RuleTarget;
import dev.reword.core.rule.Shaping;
import dev.reword.core.rule.Template;
import dev.reword.core.text.Span;
import dev.reword.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A rule of phrases that is doubted for every reason, as those of the packs are. */
final class DoubtedRule {
  /** A line that starts with a hash is a heading; a pilcrow divides paragraphs. */
  private static final DocumentReader READER =
      source -> {
        List<Block> blocks = new ArrayList<>();
        for (Span line : Text.stretches(source, c -> c != '¶')) {
          boolean heading = source.startsWith("# ", line.start());
          BlockBuilder block = new BlockBuilder(source);
          block.addSource(line.start() + (heading ? 2 : 0), line.end(), List.of());
          if (heading) {
            block.mark(0, Zone.HEADING);
          }
          blocks.add(block.build(MarkupWriter.PLAIN));
        }
        return new Document(blocks, IgnoreComments.NONE);
      };

  private final Engine engine;

  /** A slash divides the phrases to find. */
  DoubtedRule(String find, String replace, DoubtPolicy policy) {
    Rule rule =
        new Rule(
            new RuleInfo(find, "test", FilePosition.of("")),
            new RuleTarget.Phrases(
                Text.split(find, '/'), PhraseEquality.ANY_CASE, Edges.WORD, null),
            Replacement.of(Template.literal(replace)),
            Shaping.ofWords());
    engine =
        new Engine(
            RuleSet.ofProse(List.of(rule.withDoubtPolicy(policy))),
            JvmPlatform.INSTANCE,
            () -> fail("no tagger is needed"));
  }

  DoubtedRule(String find, String replace) {
    this(find, replace, DoubtPolicy.EVERY_REASON);
  }

  DoubtedRule withDoubtful(boolean made) {
    return new DoubtedRule(engine.withDoubtful(made));
  }

  private DoubtedRule(Engine engine) {
    this.engine = engine;
  }

  /** The doubt of each finding, with "none" for one that has none. */
  String doubtsIn(String text) {
    return engine.check(text, READER, 0).stream()
        .map(finding -> finding.doubt() == null ? "none" : finding.doubt().id())
        .collect(Collectors.joining(" "));
  }

  RewriteResult rewrite(String text) {
    return engine.rewrite(text, READER, 0);
  }
}
