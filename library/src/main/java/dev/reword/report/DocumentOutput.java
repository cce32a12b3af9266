package dev.reword.report;

import dev.reword.core.rule.RewordFault;
import dev.reword.io.Output;
import dev.reword.project.Destination;
import dev.reword.project.DocumentBatch;
import dev.reword.project.DocumentSet;

/** Prints one rewritten document, in its own encoding. */
public record DocumentOutput(Output out) implements Destination {
  @Override
  public Receiver open(DocumentSet documents) {
    if (!documents.isOneNamedDocument()) {
      throw new RewordFault("for a folder or several files, give --write, --diff or --out DIR");
    }
    // There is only one document, so its output need not wait.
    return (document, editor) -> {
      document.file().rewrite(editor, out.stream(document.charset()));
      return DocumentBatch.Outcome.NOTHING;
    };
  }

  @Override
  public boolean writesFiles() {
    return false;
  }

  @Override
  public boolean takesSeveralDocuments() {
    return false;
  }
}
