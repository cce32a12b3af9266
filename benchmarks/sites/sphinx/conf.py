"""Settings that build any project's pages without that project's own extensions."""

from os.path import dirname

from docutils import nodes
from docutils.parsers.rst import Directive, directives, roles
from sphinx.ext.autodoc.directive import DummyOptionSpec

extensions = ["myst_parser", "sphinx.ext.todo", "sphinx_inline_tabs"]
todo_include_todos = True
myst_enable_extensions = ["colon_fence", "deflist"]
myst_heading_anchors = 3

templates_path = ["bare-templates"]
highlight_language = "none"
html_copy_source = False
html_domain_indices = False
html_permalinks = False
html_use_index = False

# A warning about the markup, such as a short underline, then shows as a difference in the page.
keep_warnings = True


class UnknownDirective(Directive):
    """Shows its source as code. Sphinx would drop it, and hide any damage to it."""

    has_content = True

    def run(self):
        return [nodes.literal_block(self.block_text, self.block_text)]


class DirectiveWithProse(Directive):
    """Stands in for autodoc, which would import the project, and for tabs and cards."""

    has_content = True
    optional_arguments = 1
    final_argument_whitespace = True
    option_spec = DummyOptionSpec()

    def run(self):
        head = repr([self.name, self.arguments, self.options])
        body = nodes.container()
        self.state.nested_parse(self.content, self.content_offset, body)
        return [nodes.literal_block(head, head), body]


def unknown_role(name, source, text, line, inliner, options=None, content=None):
    return [nodes.literal(source, source)], []


def with_fallback(look_up, fallback):
    def look_up_or_fall_back(*arguments):
        found, messages = look_up(*arguments)
        return (found, messages) if found else (fallback, [])

    return look_up_or_fall_back


def drop_paths_from_warnings(app, doctree, name):
    for warning in doctree.findall(nodes.system_message):
        warning["source"] = name
        for text in list(warning.findall(nodes.Text)):
            shortened = text.replace(str(app.srcdir), "").replace(dirname(app.srcdir), "")
            text.parent.replace(text, nodes.Text(shortened))


def setup(app):
    for kind in "module class exception function decorator method attribute data".split():
        app.add_directive("auto" + kind, DirectiveWithProse)
    for name in "tabs group-tab tab-set tab-item card dropdown".split():
        app.add_directive(name, DirectiveWithProse)
    app.add_object_type("confval", "confval")
    directives.directive = with_fallback(directives.directive, UnknownDirective)
    roles.role = with_fallback(roles.role, unknown_role)
    app.connect("doctree-resolved", drop_paths_from_warnings)
    # Nothing reads the search index, which takes much of the time.
    app.connect("builder-inited", lambda app: setattr(app.builder, "search", False))
