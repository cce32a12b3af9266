package dev.reword.distribution;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.reword.testing.Checkout;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The compiled classes of all modules that are shipped. */
final class Product {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              Stream.of(
                      "core",
                      "formats",
                      "grammar",
                      "generator",
                      "documents",
                      "learning",
                      "library",
                      "server",
                      "browser",
                      "cli",
                      "spark")
                  .map(module -> Checkout.ROOT.resolve(module).resolve("target/classes"))
                  .toList());

  private static final Set<String> SUPPORTED_PACKAGES =
      Set.of("dev.reword", "dev.reword.spi", "dev.reword.spark");

  private Product() {}

  static List<Class<?>> supportedTypes() {
    return CLASSES.stream()
        .filter(type -> SUPPORTED_PACKAGES.contains(type.getPackageName()))
        .<Class<?>>map(JavaClass::reflect)
        .filter(Product::isVisible)
        .toList();
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }
}
