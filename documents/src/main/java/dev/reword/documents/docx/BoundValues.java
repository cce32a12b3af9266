package dev.reword.documents.docx;

import dev.reword.core.text.Text;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.office.OfficePackage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives the values that content controls are bound to the new text of those controls. Otherwise
 * Word would put the old text back on opening. For one rewriting of one document.
 */
final class BoundValues {
  private final OfficePackage office;
  private final boolean tracksChanges;

  /** For each part, the edits to its values by their starts. */
  private final Map<String, SortedMap<Integer, TextEdit>> edits = new HashMap<>();

  private @Nullable DataStores stores;

  BoundValues(OfficePackage office, boolean tracksChanges) {
    this.office = office;
    this.tracksChanges = tracksChanges;
  }

  /** Follows the edits to a part, and gives a warning for each control whose value must stay. */
  List<String> follow(String source, List<TextEdit> partEdits) {
    if (partEdits.isEmpty() || !source.contains("dataBinding")) {
      return List.of();
    }
    List<BoundControl> before = BoundControl.in(source);
    List<BoundControl> after = BoundControl.in(TextEdit.splice(source, partEdits));
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      BoundControl control = before.get(i);
      String newText = after.get(i).text();
      String obstacle = newText.equals(control.text()) ? null : change(control, newText);
      if (obstacle != null) {
        warnings.add(
            "the content control \"%s\" is bound to a value that stays (%s), so Word may undo its edit"
                .formatted(control.name(), obstacle));
      }
    }
    return warnings;
  }

  /** The edits so far, in order, by the names of their parts. */
  Map<String, List<TextEdit>> edits() {
    Map<String, List<TextEdit>> inOrder = new HashMap<>();
    edits.forEach((name, byStart) -> inOrder.put(name, List.copyOf(byStart.values())));
    return inOrder;
  }

  /** Returns why the value cannot be changed; null if it has been. */
  private @Nullable String change(BoundControl control, String newText) {
    if (tracksChanges) {
      return "a change to it cannot be tracked";
    }
    if (!control.takesAnyText()) {
      return "it is a date or a choice from a list";
    }
    Map<String, String> binding = control.binding();
    BindingPath path =
        BindingPath.of(
            binding.getOrDefault("xpath", "").strip(), binding.getOrDefault("prefixMappings", ""));
    if (path == null) {
      return "its path is not plain steps";
    }
    if (stores == null) {
      stores = new DataStores(office);
    }
    for (DataStores.Store store : stores.toSearchFor(binding.getOrDefault("storeItemID", ""))) {
      BindingPath.Value value = path.valueIn(store.xml());
      if (value != null) {
        return asRead(value.text()).equals(asRead(control.text()))
            ? add(store.name(), value.replacedBy(newText))
            : "it is not the text that the control shows";
      }
    }
    return "its path leads to no text";
  }

  private @Nullable String add(String part, TextEdit edit) {
    TextEdit earlier =
        edits.computeIfAbsent(part, name -> new TreeMap<>()).putIfAbsent(edit.start(), edit);
    return earlier == null || earlier.equals(edit)
        ? null
        : "another control has given it other text";
  }

  /** Line breaks and no-break hyphens are elements in a control, and characters in its value. */
  private static String asRead(String text) {
    return Text.singleSpaced(text).strip().replace('\u2011', '-');
  }
}
