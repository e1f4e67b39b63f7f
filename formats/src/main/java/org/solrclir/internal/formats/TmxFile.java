package org.solrclir.internal.formats;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.text.InputException;

/** Reads Translation Memory eXchange files. It reads no DTD, and so resolves no entity. */
final class TmxFile {
  /** The inline elements that hold the original document's codes, not its text. */
  private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut");

  private record Variant(String language, String text) {}

  private TmxFile() {}

  static void read(Reader text, String source, Consumer<SentencePair> pairs) throws InputException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      List<Variant> unit = new ArrayList<>();
      String language = "";
      while (xml.hasNext()) {
        xml.next();
        if (xml.isStartElement() && xml.getLocalName().equals("tuv")) {
          language = Objects.toString(xml.getAttributeValue(null, "lang"), "");
        } else if (xml.isStartElement() && xml.getLocalName().equals("seg")) {
          unit.add(new Variant(language, segment(xml)));
        } else if (xml.isEndElement() && xml.getLocalName().equals("tu")) {
          pair(unit, pairs);
          unit.clear();
        }
      }
    } catch (XMLStreamException e) {
      String cause = "bad XML: " + e.getMessage().replaceFirst("(?s).*Message: ", "");
      throw e.getLocation() == null
          ? new InputException(source, cause)
          : new InputException(source, e.getLocation().getLineNumber(), cause);
    }
  }

  private static String segment(XMLStreamReader xml) throws XMLStreamException {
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
  private static void pair(List<Variant> unit, Consumer<SentencePair> pairs) {
    Optional<Variant> english =
        unit.stream().filter(v -> TranslationMemory.isEnglish(v.language)).findFirst();
    for (Variant variant : unit) {
      if (english.isPresent() && TranslationMemory.isChinese(variant.language)) {
        pairs.accept(
            new SentencePair(
                english.get().text, variant.text, TranslationMemory.region(variant.language)));
      }
    }
  }
}
