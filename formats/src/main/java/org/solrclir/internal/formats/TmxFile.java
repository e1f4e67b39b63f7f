package org.solrclir.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.text.InputException;

/** Reads Translation Memory eXchange files. */
public final class TmxFile {
  /** The inline elements that hold the original document's codes, not its text. */
  private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut");

  private record Variant(String language, long line, String text) {}

  private final List<Variant> unit = new ArrayList<>();
  private final PairVisitor pairs;
  private String language = "";

  private TmxFile(PairVisitor pairs) {
    this.pairs = pairs;
  }

  /** Hands over the pairs of each translation unit. */
  public static void read(String text, String source, PairVisitor pairs) throws InputException {
    XmlFile.read(text, source, new TmxFile(pairs)::visit);
  }

  private void visit(XMLStreamReader xml) throws XMLStreamException, InputException {
    if (xml.isStartElement() && xml.getLocalName().equals("tuv")) {
      language = Objects.toString(xml.getAttributeValue(null, "lang"), "");
    } else if (xml.isStartElement() && xml.getLocalName().equals("seg")) {
      unit.add(new Variant(language, xml.getLocation().getLineNumber(), segment(xml)));
    } else if (xml.isEndElement() && xml.getLocalName().equals("tu")) {
      pair();
      unit.clear();
    }
  }

  /** The text of the element that starts here, less its inline codes. */
  public static String segment(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int codes = 0;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (xml.hasName()) {
        int step = xml.isStartElement() ? 1 : -1;
        depth += step;
        codes += CODES.contains(xml.getLocalName()) ? step : 0;
        // A placeholder stands for something between words; paired codes may be inside one.
        text.append(step > 0 && xml.getLocalName().equals("ph") ? " " : "");
      } else if (codes == 0 && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  /** Pairs each Chinese variant with the first English one. */
  private void pair() throws InputException {
    Optional<Variant> english =
        unit.stream().filter(v -> LanguageTags.isEnglish(v.language)).findFirst();
    for (Variant variant : unit) {
      if (english.isPresent() && LanguageTags.isChinese(variant.language)) {
        pairs.visit(
            variant.line,
            new SentencePair(
                english.get().text, variant.text, LanguageTags.region(variant.language)));
      }
    }
  }
}
