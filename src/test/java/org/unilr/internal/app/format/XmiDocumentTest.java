package org.unilr.internal.app.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unilr.internal.support.file.OutputException;

class XmiDocumentTest {
  @ParameterizedTest
  @ValueSource(strings = {"plain <&> ", "é😀", "\u0085\u2028\u007F", "\u0007\u0085😀"})
  void longDocumentsLeaveInSmallPiecesAndComeBackWhole(String part) throws Exception {
    String text = part.repeat(200_000);
    List<byte[]> pieces = new ArrayList<>();
    new XmiDocument(JCasFactory.createText(text)).write(pieces::add);
    assertThat(pieces).allMatch(piece -> piece.length < 200_000);

    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    pieces.forEach(whole::writeBytes);
    JCas copy = JCasFactory.createJCas();
    new XmiDocument(copy).read(new ByteArrayInputStream(whole.toByteArray()), "long.xmi");
    assertThat(copy.getDocumentText()).isEqualTo(text);
  }

  @Test
  void aDocumentCannotDeclareEntities() throws Exception {
    byte[] xml = "<!DOCTYPE x [<!ENTITY a 'b'>]><x>&a;</x>".getBytes(StandardCharsets.UTF_8);
    XmiDocument document = new XmiDocument(JCasFactory.createJCas());
    assertThatThrownBy(() -> document.read(new ByteArrayInputStream(xml), "a.xmi"))
        .hasMessageContainingAll("a.xmi:1", "DOCTYPE");
  }

  @Test
  void fullDisksAreReportedAsSuch() throws Exception {
    XmiDocument document = new XmiDocument(JCasFactory.createText("word ".repeat(50_000)));
    OutputException full = new OutputException("the output", new IOException("no space"));
    Consumer<byte[]> disk =
        piece -> {
          throw full;
        };
    assertThatThrownBy(() -> document.write(disk)).isSameAs(full);
  }
}
