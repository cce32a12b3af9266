package dev.reword.project;

import dev.reword.core.document.ExtraText;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.ProseTransformer;
import dev.reword.core.engine.RewriteResult;
import dev.reword.loading.TransformSetup;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Works out the edits to each part of a document. */
public interface PartEditor {
  /** Warnings about the part go to {@code partWarnings}, which adds the name of its document. */
  RewriteResult edit(OpenedPart part, long seed, Consumer<String> partWarnings);

  /** Whether it does to each paragraph of a plain text what it would do to that one alone. */
  boolean worksByParagraph();

  /** What it takes for prose beside the usual. */
  Set<ExtraText> extraText();

  default boolean asksUser() {
    return false;
  }

  /** Makes every change that the rules ask for. */
  static PartEditor applying(ProjectRules rules) {
    return applying(rules, rules.compile());
  }

  /** The same with rules that are compiled already. */
  static PartEditor applying(ProjectRules rules, Engine engine) {
    return new PartEditor() {
      @Override
      public RewriteResult edit(OpenedPart part, long seed, Consumer<String> partWarnings) {
        return part.engine(engine).rewrite(part.text(), part.reader(), seed);
      }

      @Override
      public boolean worksByParagraph() {
        return rules.inForce().worksByParagraph();
      }

      @Override
      public Set<ExtraText> extraText() {
        return rules.inForce().extraText();
      }
    };
  }

  /**
   * Runs transforms.
   *
   * @param ids in running order, with commas between them
   */
  static PartEditor transforming(
      String ids, Map<String, String> settings, Consumer<String> warnings) {
    ProseTransformer transformer =
        TransformSetup.transformer(TransformSetup.registry(), List.of(ids), settings, warnings);
    return new PartEditor() {
      @Override
      public RewriteResult edit(OpenedPart part, long seed, Consumer<String> partWarnings) {
        return transformer.rewrite(part.text(), part.reader(), seed, part.links(), partWarnings);
      }

      @Override
      public boolean worksByParagraph() {
        return true;
      }

      @Override
      public Set<ExtraText> extraText() {
        return transformer.extraText();
      }
    };
  }
}
