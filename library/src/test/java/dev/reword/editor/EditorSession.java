package dev.reword.editor;

import static org.assertj.core.api.Assertions.fail;

import dev.reword.core.text.Span;
import dev.reword.core.text.TextEdit;
import dev.reword.project.RuleRequest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An editor in a folder, which opens files and makes the edits that it is offered. */
final class EditorSession implements EditorClient {
  final OpenDocuments documents;
  private final Path folder;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, List<EditorDiagnostic>> shown = new HashMap<>();

  EditorSession(Path folder, String projectFile, String rules) throws IOException {
    this.folder = folder.toRealPath();
    Files.writeString(folder.resolve(projectFile), rules);
    documents = new OpenDocuments(new RuleRequest(this.folder, List.of(), warning -> {}), this);
  }

  @Override
  public void publish(String uri, Integer version, List<EditorDiagnostic> diagnostics) {
    shown.put(uri, diagnostics);
  }

  @Override
  public void showError(String message) {
    fail(message);
  }

  String open(String name, String language, String text) {
    String uri = folder.resolve(name).toUri().toString();
    texts.put(uri, text);
    documents.open(uri, language, 1, text);
    return uri;
  }

  List<EditorDiagnostic> diagnostics(String uri) {
    documents.refresh();
    return shown.getOrDefault(uri, List.of());
  }

  /** The action for the first finding whose title starts so. */
  Optional<SilencingAction> action(String uri, String title) {
    return documents.silencingActions(uri, diagnostics(uri).get(0).range()).stream()
        .filter(action -> action.title().startsWith(title))
        .findFirst();
  }

  /** Edits a file without saving it, and returns its new text. */
  String apply(String uri, List<RangeEdit> edits) throws IOException {
    if (!texts.containsKey(uri)) {
      Path path = Path.of(URI.create(uri));
      open(path.toString(), "yaml", Files.readString(path));
    }
    EditedFile file = new EditedFile(texts.get(uri));
    String text =
        TextEdit.splice(
            file.text(),
            edits.stream()
                .map(
                    edit -> {
                      Span span = file.spanOf(edit.range());
                      return new TextEdit(span.start(), span.end(), edit.text());
                    })
                .toList());
    texts.put(uri, text);
    documents.change(uri, 2, null, text);
    return text;
  }
}
