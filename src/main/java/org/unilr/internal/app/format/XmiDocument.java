package org.unilr.internal.app.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.OutputKeys;
import org.apache.uima.UIMARuntimeException;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.util.XMLSerializer;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.OutputException;
import org.unilr.type.EventPlace;
import org.unilr.type.MeaningTerm;
import org.unilr.type.Mention;
import org.unilr.type.RankedReading;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** A whole CAS as XMI. Annotations of types that are not known here pass through unchanged. */
public final class XmiDocument {
  private static final Pattern NEEDS_XML_1_1 =
      Pattern.compile("[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F]");

  private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00\\uFFFE\\uFFFF]");

  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  private final JCas jcas;
  private final XmiSerializationSharedData foreign = new XmiSerializationSharedData();

  public XmiDocument(JCas jcas) {
    this.jcas = jcas;
  }

  public void read(InputStream input, String name) throws IOException {
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = parsers.newSAXParser();
      // Without a DOCTYPE, the only entities are those like &amp;, and newer JDKs count them too.
      parser.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
      parser.setProperty(LIMITS + "totalEntitySizeLimit", "0");
      parser.parse(
          input,
          new XmiCasDeserializer(jcas.getTypeSystem())
              .getXmiCasHandler(jcas.getCas(), true, foreign));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK has no such XML parser", e);
    } catch (SAXException | RuntimeException e) {
      int line = e instanceof SAXParseException at ? at.getLineNumber() : 0;
      String place = line > 0 ? name + ":" + line : name;
      throw new InvalidInputException(place + " is not valid XMI: " + e.getMessage(), "");
    }
    if (jcas.getDocumentText() == null) {
      throw new InvalidInputException(name + " has no text in its initial view", "");
    }
  }

  /** A document that names no language counts as English. */
  public boolean isEnglish() {
    String language = jcas.getDocumentLanguage();
    return language == null || language.matches("x-unspecified|(?i)en([-_].*)?");
  }

  /**
   * Returns the strings of the results that may have come from a vocabulary, and not from the text.
   */
  private String valuesOfVocabularies() {
    Set<String> values = new HashSet<>();
    for (RankedReading reading : JCasUtil.select(jcas, RankedReading.class)) {
      values.add(reading.getSemantics());
      Stream.ofNullable(reading.getSlots())
          .flatMap(FSArray::stream)
          .forEach(slot -> values.add(slot.getValue()));
    }
    JCasUtil.select(jcas, Mention.class).forEach(mention -> values.add(mention.getValue()));
    JCasUtil.select(jcas, EventPlace.class).forEach(place -> values.add(place.getCell()));
    JCasUtil.select(jcas, MeaningTerm.class).forEach(term -> values.add(term.getFunctor()));
    return values.toString();
  }

  public void write(Consumer<byte[]> out) {
    Matcher impossible = NOT_IN_XML.matcher(jcas.getDocumentText());
    if (impossible.find()) {
      throw new InvalidInputException(
          "XML cannot hold the character U+%04X at offset %d of the input"
              .formatted((int) impossible.group().charAt(0), impossible.start()),
          "use --format jsonl");
    }
    String values = valuesOfVocabularies();
    if (NOT_IN_XML.matcher(values).find()) {
      throw new InvalidInputException(
          "XML cannot hold a character in the value of a vocabulary", "use --format jsonl");
    }
    XmlPieces pieces = new XmlPieces(out);
    XMLSerializer xml = new XMLSerializer(pieces, false);
    if (NEEDS_XML_1_1.matcher(jcas.getDocumentText()).find()
        || NEEDS_XML_1_1.matcher(values).find()) {
      xml.setOutputProperty(OutputKeys.VERSION, "1.1");
    }
    try {
      new XmiCasSerializer(jcas.getTypeSystem())
          .serialize(jcas.getCas(), xml.getContentHandler(), null, foreign, null);
    } catch (SAXException e) {
      throw new IllegalStateException("cannot write XMI", e);
    } catch (UIMARuntimeException e) {
      // UIMA wraps whatever the output throws, and a full disk is no internal fault.
      throw e.getCause() instanceof OutputException failure ? failure : e;
    }
    pieces.close();
  }
}
