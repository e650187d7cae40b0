package org.unilr.cli;

import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.OutputKeys;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLSerializer;
import org.unilr.diagnostic.InvalidInputException;
import org.xml.sax.SAXException;

/** The {@code xmi} format: a whole CAS. */
final class XmiOutput {
  private static final Pattern NEEDS_XML_1_1 =
      Pattern.compile("[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F]");
  private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00\\uFFFE\\uFFFF]");

  private XmiOutput() {}

  static byte[] serialize(JCas jcas) {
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
    if (NEEDS_XML_1_1.matcher(jcas.getDocumentText()).find()) {
      xml.setOutputProperty(OutputKeys.VERSION, "1.1");
    }
    try {
      new XmiCasSerializer(jcas.getTypeSystem()).serialize(jcas.getCas(), xml.getContentHandler());
    } catch (SAXException e) {
      throw new IllegalStateException("cannot write XMI", e);
    }
    bytes.write('\n');
    return bytes.toByteArray();
  }
}
