package org.unilr.internal.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unilr.internal.result.SyntaxTree;
import org.unilr.testing.Shared;

class TreePictureTest {
  @Test
  void nothingOverlapsAndTheWordsKeepTheirOrder() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      SyntaxTree tree = new SyntaxTree(new ArrayList<>(), new ArrayList<>());
      addRandomPhrase(random, SyntaxTree.NONE, 0, tree);
      TreeLayout layout = new TreeLayout(tree, 0);
      Map<Integer, Integer> edgeByRow = new HashMap<>();
      List<Integer> wordCentres = new ArrayList<>();
      for (SyntaxTree.Node node : tree.nodes()) {
        List<String> texts =
            node.isWord() ? List.of(node.label(), tree.word(node)) : List.of(node.label());
        for (int below = 0; below < texts.size(); below++) {
          int half = Svg.widthOf(texts.get(below)) / 2;
          assertThat(layout.centre(node) - half)
              .isGreaterThan(edgeByRow.getOrDefault(node.depth() + below, 0));
          edgeByRow.put(node.depth() + below, layout.centre(node) + half);
        }
        if (node.isWord()) {
          wordCentres.add(layout.centre(node));
        }
      }
      assertThat(wordCentres).isSorted().doesNotHaveDuplicates();
      assertThat(edgeByRow.values()).allMatch(edge -> edge <= layout.width());
    }
  }

  private static void addRandomPhrase(Random random, int parent, int depth, SyntaxTree tree) {
    int number = tree.nodes().size();
    int start = tree.words().size();
    List<Integer> children = new ArrayList<>();
    // The layout reads the end of a word only.
    tree.nodes()
        .add(node(number, parent, children, depth, "L".repeat(1 + random.nextInt(12)), start));
    for (int left = depth == 6 ? 0 : random.nextInt(4); left > 0; left--) {
      children.add(tree.nodes().size());
      addRandomPhrase(random, number, depth + 1, tree);
    }
    if (children.isEmpty()) {
      tree.words().add("w".repeat(1 + random.nextInt(14)));
    }
  }

  private static SyntaxTree.Node node(
      int number, int parent, List<Integer> children, int depth, String label, int start) {
    return new SyntaxTree.Node(
        number, parent, children, depth, label, start, start + 1, SyntaxTree.NONE, null, "", "");
  }

  @Test
  void inkscapeDrawsBlueLabelsOnWhiteWithoutBoxes(@TempDir Path folder)
      throws IOException, InterruptedException {
    Shared.require(Shared.onPath("inkscape").isPresent(), "Inkscape is not installed");
    SyntaxTree tree =
        new SyntaxTree(
            List.of(
                node(0, SyntaxTree.NONE, List.of(1, 3), 0, "SENTENCE", 0),
                node(1, 0, List.of(2), 1, "PHRASE", 0),
                node(2, 1, List.of(), 2, "NOUN", 0),
                node(3, 0, List.of(), 1, "VERB", 1)),
            List.of("a", "b"));
    Path svg = Files.writeString(folder.resolve("t.svg"), TreePicture.draw(tree).markup(true));
    Path png = folder.resolve("t.png");
    Process inkscape =
        new ProcessBuilder("inkscape", svg.toString(), "-o", png.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(inkscape.waitFor()).isZero();

    BufferedImage image = ImageIO.read(png.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xFFFFFFFF).count())
        .isGreaterThan(pixels.length * 85L / 100);
    assertThat(
            Arrays.stream(pixels)
                .filter(pixel -> (pixel & 0xFF) > 2 * (pixel >> 16 & 0xFF))
                .count())
        .isGreaterThan(100);
  }
}
