package dev.reword.documents.pptx;

import dev.reword.core.document.DocumentReader;
import dev.reword.core.rule.RewordFault;
import dev.reword.core.text.TextEdit;
import dev.reword.documents.office.DrawingTextReader;
import dev.reword.documents.office.OfficePackage;
import dev.reword.documents.parts.Archive;
import dev.reword.documents.parts.ArchiveEditing;
import dev.reword.documents.parts.DocumentFile;
import dev.reword.documents.parts.DocumentPart;
import dev.reword.documents.xml.XmlScanner;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the parts of a presentation that hold prose: slides, notes, SmartArt and charts. */
public final class Pptx {
  private static final Pattern MAIN_TYPE =
      Pattern.compile(".*(presentationml|ms-powerpoint).*\\.main\\+xml");
  private static final Pattern MAIN_NAME = Pattern.compile("ppt/presentation\\.xml");
  private static final Pattern SLIDE_TYPE = Pattern.compile(".*presentationml\\.slide\\+xml");
  private static final Pattern SLIDE_NAME = Pattern.compile("ppt/slides/slide\\d*\\.xml");
  private static final Pattern NOTES_TYPE = Pattern.compile(".*presentationml\\.notesSlide\\+xml");
  private static final Pattern NOTES_NAME = Pattern.compile("ppt/notesSlides/notesSlide\\d*\\.xml");
  private static final Pattern TEMPLATE_TYPE =
      Pattern.compile(".*presentationml\\.(\\w+Master|slideLayout)\\+xml");
  private static final Pattern TEMPLATE_NAME =
      Pattern.compile("ppt/(\\w+Masters|slideLayouts)/[^/]+\\.xml");

  private Pptx() {}

  /** PowerPoint has no revisions, so with {@code tracksChanges} no edit is made. */
  public static DocumentFile open(byte[] bytes, boolean tracksChanges) {
    OfficePackage office = new OfficePackage(new Archive(bytes, "a PPTX"));
    List<String> presentations = office.parts(MAIN_TYPE, MAIN_NAME);
    List<String> slides = office.parts(SLIDE_TYPE, SLIDE_NAME);
    if (presentations.isEmpty() && slides.isEmpty()) {
      throw new RewordFault("it is not a PPTX file: it holds no presentation");
    }
    Set<String> attached = new LinkedHashSet<>(office.parts(NOTES_TYPE, NOTES_NAME));
    attached.addAll(office.drawings());
    Map<String, DocumentReader> readers = new LinkedHashMap<>();
    for (String slide : inOrderOfShow(slides, presentations, office)) {
      readers.put(slide, DrawingTextReader.INSTANCE);
      office.targetsOf(slide).values().stream()
          .filter(attached::contains)
          .forEach(name -> readers.put(name, DrawingTextReader.INSTANCE));
    }
    for (String template : office.parts(TEMPLATE_TYPE, TEMPLATE_NAME)) {
      office.targetsOf(template).values().forEach(attached::remove);
    }
    attached.forEach(name -> readers.put(name, DrawingTextReader.INSTANCE));
    return office.archive().asFile(readers, new Editing(tracksChanges, office.isSigned()));
  }

  /** A slide keeps the name of its part when it is moved, and need have no type of its own. */
  private static Set<String> inOrderOfShow(
      List<String> slides, List<String> presentations, OfficePackage office) {
    Set<String> ordered = new LinkedHashSet<>();
    for (String presentation : presentations) {
      Map<String, String> targets = office.targetsOf(presentation);
      String source = office.archive().text(presentation);
      for (XmlScanner xml = new XmlScanner(source); xml.next(); ) {
        if (xml.step() == XmlScanner.Step.START && xml.localName().equals("sldId")) {
          // It has two attributes with the local name "id"; the relationship's has a prefix.
          xml.attributePlaces().entrySet().stream()
              .filter(attribute -> attribute.getKey().endsWith(":id"))
              .forEach(id -> ordered.add(targets.getOrDefault(id.getValue().of(source), "")));
        }
      }
    }
    ordered.remove("");
    ordered.addAll(slides);
    return ordered;
  }

  private record Editing(boolean tracksChanges, boolean isSigned) implements ArchiveEditing {
    @Override
    public List<TextEdit> admit(
        DocumentPart part, List<TextEdit> edits, Consumer<String> warnings) {
      if (!tracksChanges || edits.isEmpty()) {
        return edits;
      }
      warnings.accept(
          "it stays as it is, because PowerPoint cannot track changes (leave out --track-changes to edit it)");
      return List.of();
    }
  }
}
