package dev.reword.core.english;

import java.util.ArrayList;
import java.util.List;

/** A part of speech that inflects. */
public enum WordClass {
  NOUN,
  VERB,
  ADJECTIVE;

  /** Its forms, the base form first. */
  public List<Form> forms() {
    List<Form> forms = new ArrayList<>();
    for (Form form : Form.values()) {
      if (form.wordClass() == this) {
        forms.add(form);
      }
    }
    return forms;
  }
}
