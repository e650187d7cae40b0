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
import org.unilr.testing.Shared;

class TreePictureTest {
  @Test
  void nothingOverlapsAndTheWordsKeepTheirOrder() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<String> words = new ArrayList<>();
      DrawnTree tree = new DrawnTree(randomTree(random, 6, words), words);
      TreeLayout layout = new TreeLayout(tree.nodes, 0);
      Map<Integer, Integer> edgeByRow = new HashMap<>();
      List<Integer> wordCentres = new ArrayList<>();
      for (DrawnTree.Node node : tree.nodes) {
        List<String> texts =
            node.word.isEmpty() ? List.of(node.label) : List.of(node.label, node.word);
        for (int below = 0; below < texts.size(); below++) {
          int half = Svg.widthOf(texts.get(below)) / 2;
          assertThat(layout.centre(node) - half)
              .isGreaterThan(edgeByRow.getOrDefault(node.depth + below, 0));
          edgeByRow.put(node.depth + below, layout.centre(node) + half);
        }
        if (!node.word.isEmpty()) {
          wordCentres.add(layout.centre(node));
        }
      }
      assertThat(wordCentres).isSorted().doesNotHaveDuplicates();
      assertThat(edgeByRow.values()).allMatch(edge -> edge <= layout.width());
    }
  }

  private static String randomTree(Random random, int depth, List<String> words) {
    StringBuilder penn = new StringBuilder("(" + "L".repeat(1 + random.nextInt(12)));
    int children = depth == 0 ? 0 : random.nextInt(4);
    if (children == 0) {
      words.add("w".repeat(1 + random.nextInt(14)));
      penn.append(" w");
    }
    for (int child = 0; child < children; child++) {
      penn.append(' ').append(randomTree(random, depth - 1, words));
    }
    return penn.append(')').toString();
  }

  @Test
  void inkscapeDrawsBlueLabelsOnWhiteWithoutBoxes(@TempDir Path folder)
      throws IOException, InterruptedException {
    Shared.require(Shared.onPath("inkscape").isPresent(), "Inkscape is not installed");
    DrawnTree tree = new DrawnTree("(SENTENCE (PHRASE (NOUN a)) (VERB b))", List.of("a", "b"));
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
