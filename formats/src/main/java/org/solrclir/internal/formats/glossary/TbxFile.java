package org.solrclir.internal.formats.glossary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.solrclir.internal.formats.LanguageTags;
import org.solrclir.internal.formats.TmxFile;
import org.solrclir.internal.formats.XmlFile;
import org.solrclir.text.InputException;

/** Reads TermBase eXchange files, versions 2 and 3, less the terms that they advise against. */
final class TbxFile {
  private static final Set<String> STATUSES =
      Set.of("administrativeStatus", "normativeAuthorization", "usageStatus");
  private static final Pattern REJECTED =
      Pattern.compile("(?i)deprecated|superseded|notRecommended|obsolete|forbidden");

  private record Term(String language, long line, String text) {}

  private final Entries entries;
  private final List<Term> concept = new ArrayList<>();
  private boolean rooted;
  private String language = "";
  private Term term;
  private boolean rejected;

  private TbxFile(Entries entries) {
    this.entries = entries;
  }

  static void read(String text, Entries entries) throws InputException {
    XmlFile.read(text, entries.source(), new TbxFile(entries)::visit);
  }

  private void visit(XMLStreamReader xml) throws XMLStreamException, InputException {
    if (xml.isStartElement()) {
      start(xml);
    } else if (xml.isEndElement()) {
      switch (xml.getLocalName()) {
        case "tig", "ntig", "termSec" -> endTerm();
        case "termEntry", "conceptEntry" -> endConcept(xml.getLocation().getLineNumber());
        default -> {}
      }
    }
  }

  private void start(XMLStreamReader xml) throws XMLStreamException, InputException {
    String name = xml.getLocalName();
    if (!rooted && !name.matches("martif|(?i)tbx")) {
      throw new InputException(
          entries.source(),
          "XML with the root <"
              + name
              + "> is neither TBX nor TMX; export it as TBX, .xlsx or CSV");
    }
    rooted = true;
    if (name.equals("langSet") || name.equals("langSec")) {
      language = Objects.toString(xml.getAttributeValue(null, "lang"), "");
    } else if (name.equals("term")) {
      term = new Term(language, xml.getLocation().getLineNumber(), TmxFile.segment(xml).strip());
    } else if (term != null
        && (STATUSES.contains(name)
            || STATUSES.contains(Objects.toString(xml.getAttributeValue(null, "type"))))) {
      rejected |= REJECTED.matcher(TmxFile.segment(xml)).find();
    }
  }

  private void endTerm() throws InputException {
    if (term != null && rejected) {
      entries.passOver(term.line, "a deprecated term");
    } else if (term != null) {
      concept.add(term);
    }
    term = null;
    rejected = false;
  }

  private void endConcept(long line) throws InputException {
    List<Term> chinese = concept.stream().filter(t -> LanguageTags.isChinese(t.language)).toList();
    List<Term> english = concept.stream().filter(t -> LanguageTags.isEnglish(t.language)).toList();
    concept.clear();
    try {
      Terms.requireFew(Math.max(chinese.size(), english.size()));
    } catch (IllegalArgumentException e) {
      entries.bad(line, e.getMessage());
      return;
    }
    if (chinese.isEmpty() || english.isEmpty()) {
      entries.passOver(line, Entries.NO_PAIR);
    }
    for (Term zh : chinese) {
      for (Term en : english) {
        entries.addIfTerms(zh.line, zh.text, en.text, 1, LanguageTags.region(zh.language));
      }
    }
  }
}
