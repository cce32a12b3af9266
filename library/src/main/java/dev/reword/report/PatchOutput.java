package dev.reword.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.reword.core.text.TextEdit;
import dev.reword.documents.encoding.EncodedText;
import dev.reword.documents.encoding.Encoding;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.parts.ProseView;
import dev.reword.io.InputFiles;
import dev.reword.io.Output;
import dev.reword.project.BaseFolder;
import dev.reword.project.Destination;
import dev.reword.project.DocumentBatch;
import dev.reword.project.DocumentSet;
import dev.reword.project.OpenedPart;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Prints the changes as a patch, and changes nothing. For a part of an archive it shows the prose.
 *
 * @param notes is told where the patch applies, unless that is the working folder
 */
public record PatchOutput(Output out, TerminalStyle style, Consumer<String> notes)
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
    return (document, editor) ->
        document.eachPart(
            part -> print(base.nameInPatch(part.source()), part, editor.apply(part.part())),
            DocumentBatch.Outcome.NOTHING);
  }

  private DocumentBatch.Outcome print(String fileName, OpenedPart opened, List<TextEdit> edits) {
    DocumentPart part = opened.part();
    if (edits.isEmpty()) {
      return DocumentBatch.Outcome.NOTHING;
    }
    if (part.name().isEmpty()) {
      return print(fileName, part.content(), edits);
    }
    ProseView view = requireNonNull(opened.display().view());
    EncodedText prose =
        new EncodedText(
            view.text().getBytes(UTF_8), new Encoding(UTF_8, 0), EncodedText.Unencodable.REFUSE);
    return print(fileName + "/" + part.name(), prose, view.shown(edits));
  }

  private DocumentBatch.Outcome print(String name, EncodedText content, List<TextEdit> edits) {
    byte[] patch = UnifiedDiff.of(name, content.asByteString(), content.byteEdits(edits), style);
    Charset charset = content.encoding().isWide() ? UTF_8 : content.encoding().charset();
    return () -> out.write(patch, charset);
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
