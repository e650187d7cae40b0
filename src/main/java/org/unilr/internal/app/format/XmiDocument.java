package org.unilr.internal.app.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.OutputKeys;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLSerializer;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** A whole CAS as XMI. Annotations of types that are not known here pass through unchanged. */
public final class XmiDocument {
  private static final Pattern NEEDS_XML_1_1 =
      Pattern.compile("[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F]");

  /**
   * XML 1.1 forbids or changes these where they stand as they are, as the serializer leaves them. A
   * terminal obeys some.
   */
  private static final Pattern ONLY_BY_REFERENCE = Pattern.compile("[\\x7F-\\x9F\\u2028]");

  private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00\\uFFFE\\uFFFF]");

  private final JCas jcas;
  private final XmiSerializationSharedData foreign = new XmiSerializationSharedData();

  public XmiDocument(JCas jcas) {
    this.jcas = jcas;
  }

  public void read(InputStream input, String name) throws IOException {
    try {
      XmiCasDeserializer.deserialize(input, jcas.getCas(), true, foreign);
    } catch (SAXException | RuntimeException e) {
      throw new InvalidInputException(
          null,
          name
              + (e instanceof SAXParseException at && at.getLineNumber() > 0
                  ? ":" + at.getLineNumber()
                  : "")
              + " is not valid XMI: "
              + e.getMessage(),
          "");
    }
    if (jcas.getDocumentText() == null) {
      throw new InvalidInputException(null, name + " has no text in its initial view", "");
    }
  }

  public byte[] serialize() {
    Matcher impossible = NOT_IN_XML.matcher(jcas.getDocumentText());
    if (impossible.find()) {
      throw new InvalidInputException(
          null,
          "XML cannot hold the character U+%04X at offset %d of the input"
              .formatted((int) impossible.group().charAt(0), impossible.start()),
          "use --format jsonl");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    XMLSerializer xml = new XMLSerializer(bytes, false);
    boolean newerXml = NEEDS_XML_1_1.matcher(jcas.getDocumentText()).find();
    if (newerXml) {
      xml.setOutputProperty(OutputKeys.VERSION, "1.1");
    }
    try {
      new XmiCasSerializer(jcas.getTypeSystem())
          .serialize(jcas.getCas(), xml.getContentHandler(), null, foreign, null);
    } catch (SAXException e) {
      throw new IllegalStateException("cannot write XMI", e);
    }
    bytes.write('\n');
    return !newerXml && !ONLY_BY_REFERENCE.matcher(jcas.getDocumentText()).find()
        ? bytes.toByteArray()
        : ONLY_BY_REFERENCE
            .matcher(bytes.toString(UTF_8))
            .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";")
            .getBytes(UTF_8);
  }
}
