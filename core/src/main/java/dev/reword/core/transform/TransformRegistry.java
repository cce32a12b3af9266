package dev.reword.core.transform;

import dev.reword.core.platform.Platform;
import dev.reword.core.rule.RewordFault;
import dev.reword.spi.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Transforms by id. Immutable. */
public record TransformRegistry(List<Transform> all) {
  /** The ten built-in transforms. */
  public static TransformRegistry builtIn(Platform platform) {
    List<Transform> all =
        new ArrayList<>(
            List.of(PigLatin.TRANSFORM, UbbiDubbi.TRANSFORM, Leet.TRANSFORM, Uwu.TRANSFORM));
    all.addAll(new TableTransforms(platform).all());
    all.addAll(List.of(Redact.TRANSFORM, MockCase.TRANSFORM, ReverseWords.TRANSFORM));
    return new TransformRegistry(List.copyOf(all));
  }

  /**
   * This registry with one more transform.
   *
   * @throws RewordFault if its id is taken
   */
  public TransformRegistry with(Transform transform) {
    if (ids().contains(transform.id())) {
      throw new RewordFault(
          "a transform with the id \"" + transform.id() + "\" is registered already");
    }
    return new TransformRegistry(Stream.concat(all.stream(), Stream.of(transform)).toList());
  }

  public List<String> ids() {
    return all.stream().map(Transform::id).toList();
  }

  /**
   * The transform with an id.
   *
   * @throws RewordFault if there is none
   */
  public Transform get(String id) {
    int index = ids().indexOf(id);
    if (index < 0) {
      throw new RewordFault(
          "unknown transform \"" + id + "\" (expected one of: " + String.join(", ", ids()) + ")");
    }
    return all.get(index);
  }
}
