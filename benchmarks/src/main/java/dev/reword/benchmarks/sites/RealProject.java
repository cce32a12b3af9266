package dev.reword.benchmarks.sites;

import static dev.reword.benchmarks.sites.PublishedPackage.debian;
import static dev.reword.benchmarks.sites.PublishedPackage.debianSource;
import static dev.reword.benchmarks.sites.PublishedPackage.npm;

import java.util.List;

/**
 * The documentation of somebody else's project.
 *
 * @param path its folder in the package, or its one file
 * @param arguments what a user would give {@code reword apply} in that folder, in a shell's syntax
 */
record RealProject(
    String dialect,
    String name,
    Renderer renderer,
    PublishedPackage origin,
    String path,
    String arguments) {

  static final List<RealProject> ALL =
      List.of(
          new RealProject(
              "mkdocs",
              "nlohmann-json",
              Renderer.MKDOCS,
              debianSource("nlohmann-json3", "3.11.2-2"),
              "docs/mkdocs",
              "docs"),
          new RealProject(
              "vitepress",
              "rollup",
              Renderer.VITEPRESS,
              debian("rollup", "3.15.0-1+deb12u1"),
              "usr/share/doc/rollup",
              "."),
          new RealProject(
              "docusaurus",
              "jest",
              Renderer.MDX,
              debian("jest", "29.3.1~ds1+~cs70.48.25-2"),
              "usr/share/doc/jest",
              "."),
          new RealProject(
              "mdx",
              "typescript-eslint",
              Renderer.MDX,
              npm("@typescript-eslint/eslint-plugin", "8.20.0"),
              "docs",
              "."),
          new RealProject("mdx", "bun", Renderer.MDX, npm("bun-types", "1.4.5"), "docs", "."),
          new RealProject(
              "pandoc",
              "pandoc",
              Renderer.PANDOC,
              debianSource("pandoc", "2.17.1.1-2~deb12u1"),
              ".",
              "--type markdown MANUAL.txt doc/*.md"),
          new RealProject(
              "hugo", "hugo", Renderer.HUGO, debianSource("hugo", "0.111.3-1"), "docs", "content"),
          new RealProject(
              "jekyll",
              "systemd",
              Renderer.JEKYLL,
              debianSource("systemd", "252.39-1~deb12u2"),
              "docs",
              "*.md"),
          new RealProject(
              "jekyll", "leaflet", Renderer.JEKYLL, npm("leaflet", "1.0.3"), "docs", "."),
          new RealProject(
              "myst",
              "pip",
              Renderer.SPHINX,
              debianSource("python-pip", "23.0.1+dfsg-1"),
              "docs/html",
              "."),
          new RealProject(
              "myst",
              "attrs",
              Renderer.SPHINX,
              debian("python-attr-doc", "22.2.0-1"),
              "usr/share/doc/python-attr-doc/html/_sources",
              "."),
          new RealProject(
              "rst",
              "sphinx",
              Renderer.SPHINX,
              debian("sphinx-doc", "5.3.0-4"),
              "usr/share/doc/sphinx-doc/html/_sources",
              "."),
          new RealProject(
              "rst",
              "python",
              Renderer.SPHINX,
              debian("python3.11-doc", "3.11.2-6+deb12u9"),
              "usr/share/doc/python3.11/html/_sources",
              "."),
          new RealProject(
              "asciidoc",
              "git",
              Renderer.ASCIIDOCTOR,
              debianSource("git", "1:2.39.5-0+deb12u3"),
              "Documentation",
              "--type asciidoc *.txt config/*.txt howto/*.txt includes/*.txt mergetools/*.txt technical/*.txt"),
          new RealProject(
              "asciidoc",
              "kakoune",
              Renderer.ASCIIDOCTOR,
              debian("kakoune", "2022.10.31-1"),
              "usr/share/kak/doc",
              "."),
          new RealProject(
              "pptx",
              "apache-poi",
              Renderer.LIBREOFFICE,
              debianSource("libapache-poi-java", "4.0.1-4"),
              "test-data/slideshow",
              "*.pptx"),
          new RealProject(
              "odt",
              "odfpy",
              Renderer.LIBREOFFICE,
              debian("python-odf-doc", "1.4.2-2"),
              "usr/share/python-odf",
              "*.odt"),
          new RealProject(
              "odt",
              "live-manual",
              Renderer.LIBREOFFICE,
              debian("live-manual-odf", "2:20151217.2"),
              "usr/share/doc/live-manual/odt/live-manual.en.odt",
              "."));

  static RealProject named(String name) {
    return ALL.stream().filter(project -> project.name.equals(name)).findFirst().orElseThrow();
  }

  boolean isNamedBy(String word) {
    return word.equals(dialect) || word.equals(name);
  }
}
