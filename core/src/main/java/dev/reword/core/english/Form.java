package dev.reword.core.english;

import org.jspecify.annotations.Nullable;

/** An inflected form, named by its Penn Treebank tag. */
public enum Form {
  NN,
  NNS,
  VB,
  VBP,
  VBZ,
  VBD,
  VBN,
  VBG,
  JJ,
  JJR,
  JJS;

  /** The form that a Penn tag names, or null. */
  public static @Nullable Form ofTag(String tag) {
    for (Form form : values()) {
      if (form.name().equals(tag)) {
        return form;
      }
    }
    return null;
  }

  public WordClass wordClass() {
    return switch (this) {
      case NN, NNS -> WordClass.NOUN;
      case VB, VBP, VBZ, VBD, VBN, VBG -> WordClass.VERB;
      case JJ, JJR, JJS -> WordClass.ADJECTIVE;
    };
  }
}
