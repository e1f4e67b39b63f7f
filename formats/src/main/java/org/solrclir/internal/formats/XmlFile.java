package org.solrclir.internal.formats;

import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.solrclir.text.InputException;

/** Streams users' XML. It reads no DTD, and so resolves no entity. */
public final class XmlFile {
  private static final Pattern START = Pattern.compile("\\s*<(\\?xml|!DOCTYPE|tmx|tbx|martif|!--)");

  /** Takes the parser at each of its events, and may move it on. */
  @FunctionalInterface
  public interface Visitor {
    void visit(XMLStreamReader xml) throws XMLStreamException, InputException;
  }

  private XmlFile() {}

  /** Whether a file that starts so is XML. */
  public static boolean isXml(String head) {
    return START.matcher(head).lookingAt();
  }

  /** Visits the text's events. */
  public static void read(String text, String source, Visitor visitor) throws InputException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Every &lt; counts towards these limits, which are 100,000 from JDK 24 on. Without a DTD,
    // nothing can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
      while (xml.hasNext()) {
        xml.next();
        visitor.visit(xml);
      }
    } catch (XMLStreamException e) {
      String cause = "bad XML: " + e.getMessage().replaceFirst("(?s).*Message: ", "");
      throw e.getLocation() == null
          ? new InputException(source, cause)
          : new InputException(source, e.getLocation().getLineNumber(), cause);
    }
  }
}
