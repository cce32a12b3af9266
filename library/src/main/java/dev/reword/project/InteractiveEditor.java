package dev.reword.project;

import dev.reword.core.document.ExtraText;
import dev.reword.core.engine.Engine;
import dev.reword.core.engine.RewriteResult;
import dev.reword.core.engine.SourceFinding;
import dev.reword.core.engine.SuggestionChooser;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Makes the changes that the user picks. For one thread. */
public final class InteractiveEditor implements PartEditor {
  /** Asks the user. */
  public interface Prompt {
    int SKIP = SuggestionChooser.SKIP;

    /** The index of the suggestion to write, or {@link #SKIP}. */
    int choose(PlacedFinding finding);

    /** Whether the user wants no further change. */
    boolean hasQuit();
  }

  private record Question(String ruleId, String text, boolean held) {}

  private final Engine engine;
  private final Set<ExtraText> extraText;
  private final Prompt prompt;

  /** The copy of a text box is never shown, and gets the answer that the box has had. */
  private final Map<Question, Integer> answers = new HashMap<>();

  public InteractiveEditor(ProjectRules rules, Prompt prompt) {
    this.engine = rules.compile();
    this.extraText = rules.inForce().extraText();
    this.prompt = prompt;
  }

  @Override
  public RewriteResult edit(OpenedPart part, long seed, Consumer<String> partWarnings) {
    if (prompt.hasQuit()) {
      return RewriteResult.NONE;
    }
    DisplayText display = part.display();
    return part.engine(engine)
        .rewrite(part.text(), part.reader(), seed, finding -> choose(finding, display));
  }

  private int choose(SourceFinding finding, DisplayText display) {
    Question question = new Question(finding.rule().id(), finding.text(), finding.held());
    display.placed(finding).ifPresent(placed -> answers.put(question, prompt.choose(placed)));
    return answers.getOrDefault(question, Prompt.SKIP);
  }

  @Override
  public boolean worksByParagraph() {
    return false;
  }

  @Override
  public boolean asksUser() {
    return true;
  }

  @Override
  public Set<ExtraText> extraText() {
    return extraText;
  }
}
