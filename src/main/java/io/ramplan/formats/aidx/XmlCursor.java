package io.ramplan.formats.aidx;

import io.ramplan.formats.BadInputException;
import java.io.Reader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks XML from a stranger: it reads nothing but the text given, and only so deep. */
final class XmlCursor {
  private static final int DEEPEST = 64;
  private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}\\x{FEFF}\\x{200B}]+");

  private final XMLStreamReader xml;
  private final XmlText text;
  private int depth;

  XmlCursor(XmlText text) throws XMLStreamException {
    this.text = text;
    this.xml = parser(text.reader());
  }

  private static XMLStreamReader parser(Reader text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    return factory.createXMLStreamReader(text);
  }

  /** Moves to the next start of an element, at any depth. False at the end of the text. */
  boolean nextElement() throws XMLStreamException {
    while (xml.hasNext()) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  int depth() {
    return depth;
  }

  String place() {
    return text.place(xml.getLocation().getLineNumber());
  }

  Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      attributes.put(xml.getAttributeLocalName(index), clean(xml.getAttributeValue(index)));
    }
    return attributes;
  }

  /** Reads the element that starts here, whole. */
  Element element() throws XMLStreamException {
    String name = name();
    Map<String, String> attributes = attributes();
    StringBuilder content = new StringBuilder();
    List<Element> children = new ArrayList<>();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(element());
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        content.append(xml.getText());
      }
    }
    return new Element(name, attributes, clean(content), children);
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    if (event == XMLStreamConstants.DTD) {
      throw new BadInputException(
          place() + ": a DOCTYPE is refused, as AIDX needs no DTD and no entities");
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
      throw new BadInputException(place() + ": nested deeper than the limit of " + DEEPEST);
    }
    return event;
  }

  private static String clean(CharSequence raw) {
    return raw.isEmpty()
        ? ""
        : BLANKS.matcher(Normalizer.normalize(raw, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }
}
