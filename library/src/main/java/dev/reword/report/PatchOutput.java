package dev.reword.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reword.core.text.TextEdit;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.parts.ProseView;
import dev.reword.io.InputFiles;
import dev.reword.io.Output;
import dev.reword.project.BaseFolder;
import dev.reword.project.Destination;
import dev.reword.project.DocumentBatch;
import dev.reword.project.DocumentSet;
import dev.reword.project.OpenedDocument;
import dev.reword.project.OpenedPart;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Prints the changes as a patch, and changes nothing. No patch can change an archive, so the
 * changes to its prose are shown as comments.
 *
 * @param isTerminal whether the patch is only read, and so shows signs for control characters
 * @param notes is told where the patch applies, unless that is the working folder, and which
 *     archives it leaves as they are
 */
public record PatchOutput(
    Output out, TerminalStyle style, boolean isTerminal, Consumer<String> notes)
    implements Destination {
  @Override
  public Receiver open(DocumentSet documents) {
    Path workingFolder = documents.request().folder();
    List<Path> paths = new ArrayList<>(documents.roots());
    paths.addAll(documents.files());
    BaseFolder base = BaseFolder.forPatch(paths, workingFolder);
    if (!base.base().equals(InputFiles.realPath(workingFolder))) {
      notes.accept("The patch applies in " + base.base() + ".");
    }
    return new Printer(base);
  }

  private final class Printer implements Receiver {
    private final BaseFolder base;

    /** Filled as the outcomes are reported, which one thread does in order. */
    private final Set<String> changedArchives = new LinkedHashSet<>();

    Printer(BaseFolder base) {
      this.base = base;
    }

    @Override
    public DocumentBatch.Outcome receive(
        OpenedDocument document, Function<DocumentPart, List<TextEdit>> editor) {
      return document.eachPart(
          part -> print(part, editor.apply(part.part())), DocumentBatch.Outcome.NOTHING);
    }

    @Override
    public void finish() {
      for (String name : changedArchives) {
        notes.accept(name + ": the patch only shows its changes; --write makes them.");
      }
    }

    private DocumentBatch.Outcome print(OpenedPart opened, List<TextEdit> edits) {
      if (edits.isEmpty()) {
        return DocumentBatch.Outcome.NOTHING;
      }
      String name = base.nameInPatch(opened.source());
      DocumentPart part = opened.part();
      if (part.name().isEmpty()) {
        EncodedText content = part.content();
        if (isTerminal) {
          // This refuses the same edits as a real patch does.
          content.byteEdits(edits);
          String shown = UnifiedDiff.forTerminal(name, content.text(), edits, style);
          return () -> out.print(shown);
        }
        byte[] patch =
            UnifiedDiff.of(name, content.asByteString(), content.byteEdits(edits), style);
        Charset charset = content.encoding().isWide() ? UTF_8 : content.encoding().charset();
        return () -> out.write(patch, charset);
      }
      ProseView view = requireNonNull(opened.display().view());
      String comment =
          UnifiedDiff.asComment(name + "/" + part.name(), view.text(), view.shown(edits), style);
      if (comment.isEmpty()) {
        return DocumentBatch.Outcome.NOTHING;
      }
      String archive = opened.source().name();
      return () -> {
        out.print(comment);
        changedArchives.add(archive);
      };
    }
  }

  @Override
  public boolean writesFiles() {
    return false;
  }

  @Override
  public boolean takesStreams() {
    return false;
  }
}
