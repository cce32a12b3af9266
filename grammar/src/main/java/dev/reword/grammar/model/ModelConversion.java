package dev.reword.grammar.model;

import static java.util.Objects.requireNonNull;

import edu.emory.mathcs.nlp.component.template.OnlineComponent;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tukaani.xz.XZInputStream;

/**
 * The build step that converts NLP4J's published models. As published they are compressed Java
 * objects, which take many seconds and half a gigabyte to load.
 */
public final class ModelConversion {
  /** Raise the number when the files' format changes, so that every build converts again. */
  private static final String DONE_FILE = "format-5";

  private ModelConversion() {}

  /**
   * Writes WordNet's tables into the folder {@code args[0]}, and the models unless they are there.
   */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    WordNetConversion.writeTo(folder);
    if (Files.exists(folder.resolve(DONE_FILE))) {
      return;
    }
    try (DataOutputStream out = create(folder.resolve(TaggerDictionary.FILE))) {
      TaggerDictionary.write(
          Nlp4jComponents.deserialise(
              published("lexica/en-ambiguity-classes-simplified-lowercase.xz")),
          Nlp4jComponents.deserialise(
              published("lexica/en-brown-clusters-simplified-lowercase.xz")),
          out);
    }
    convert("models/en-pos.xz", TaggingModel.NAME, folder);
    convert("models/en-dep.xz", ParsingModel.NAME, folder);
    Files.createFile(folder.resolve(DONE_FILE));
  }

  private static void convert(String model, String name, Path folder) throws IOException {
    OnlineComponent<?, ?> component = Nlp4jComponents.deserialise(published(model));
    try (DataOutputStream out = create(folder.resolve(name + Weights.TABLE))) {
      Weights.extract(component, out);
    }
    try (ObjectOutputStream out =
        new ObjectOutputStream(create(folder.resolve(name + Nlp4jComponents.SHELL)))) {
      out.writeObject(component);
    }
  }

  static InputStream published(String name) throws IOException {
    InputStream in = ModelConversion.class.getResourceAsStream("/edu/emory/mathcs/nlp/" + name);
    return new BufferedInputStream(
        new XZInputStream(new BufferedInputStream(requireNonNull(in, name))));
  }

  private static DataOutputStream create(Path file) throws IOException {
    return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
  }
}
