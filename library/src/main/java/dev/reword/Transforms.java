package dev.reword;

import dev.reword.core.transform.TransformRegistry;
import dev.reword.loading.TransformSetup;
import dev.reword.spi.Transform;
import java.util.List;

/** Transforms by id. Immutable. */
public final class Transforms {
  final TransformRegistry registry;

  private Transforms(TransformRegistry registry) {
    this.registry = registry;
  }

  /** The ten built-in transforms, and those that {@link java.util.ServiceLoader} finds. */
  public static Transforms standard() {
    return RewordException.translating(() -> new Transforms(TransformSetup.registry()));
  }

  /**
   * These transforms and one more.
   *
   * @throws RewordException if its id is taken
   */
  public Transforms register(Transform transform) {
    return RewordException.translating(() -> new Transforms(registry.with(transform)));
  }

  /** Whether a transform has this id. */
  public boolean has(String id) {
    return list().contains(id);
  }

  /**
   * The transform with an id.
   *
   * @throws RewordException if there is none
   */
  public Transform get(String id) {
    return RewordException.translating(() -> registry.get(id));
  }

  /** All ids, in the order of registration. */
  public List<String> list() {
    return registry.ids();
  }
}
