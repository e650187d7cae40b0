package org.unilr.internal.model.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.Words;

/**
 * The format of context models: a line with the version, comment lines, a line {@code tags TAB
 * category TAB tags} for some categories, a line {@code weight TAB rule TAB weight} for some rules,
 * an empty line, and then compressed data. That has a checksum of those lines, the network's sizes,
 * the features, tags, labels and marks for names, the rules for lemmas, and each row of weights as
 * a scale and a byte for each weight. Version 3 has no weights of rules, no blocks and no marks for
 * names, version 2 no rules for lemmas either, and version 1 no checksum and no sizes.
 */
public final class ContextFile {
  private static final String HEADER = "unilr-context ";
  private static final String TAGS = "tags\t";
  private static final String WEIGHT = "weight\t";
  private static final int VERSION = 4;
  private static final Network.Sizes SIZES_OF_VERSION_1 = Network.Sizes.ofLstms(2, 96, 80, 64, 64);
  private static final int MOST_LAYERS = 16;
  private static final int MOST_HEADS = 32;
  private static final int LONGEST_VECTOR = 1024;
  private static final int MOST_NAMES = 2_000_000;
  private static final int MOST_OUTPUTS = 10_000;

  private ContextFile() {}

  public static boolean isOne(byte[] file) {
    return new String(file, 0, Math.min(file.length, HEADER.length()), UTF_8).equals(HEADER);
  }

  public static byte[] write(ContextModel model, List<String> comments) {
    StringBuilder header = new StringBuilder(HEADER + VERSION + "\n");
    comments.stream().flatMap(String::lines).forEach(line -> header.append("# " + line + "\n"));
    model
        .tagsByCategory()
        .forEach((name, tags) -> header.append(TAGS + name + "\t" + String.join(" ", tags) + "\n"));
    model
        .weightByRule()
        .forEach((rule, weight) -> header.append(WEIGHT + rule + "\t" + weight + "\n"));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes((header + "\n").getBytes(UTF_8));
    int checksum = checksum(file.toByteArray(), file.size());
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(file)))) {
      out.writeInt(checksum);
      Network.Sizes sizes = model.network().sizes;
      for (int size :
          List.of(
              sizes.layers(),
              sizes.word(),
              sizes.memory(),
              sizes.arc(),
              sizes.label(),
              sizes.blocks(),
              sizes.heads(),
              sizes.hidden())) {
        out.writeInt(size);
      }
      for (List<String> names :
          List.of(
              model.features, model.tags, model.labels, model.nameMarks, model.lemmas().rows())) {
        out.writeInt(names.size());
        for (String name : names) {
          out.writeUTF(name);
        }
      }
      for (float[] row : rows(model)) {
        float largest = 0;
        for (float weight : row) {
          largest = Math.max(largest, Math.abs(weight));
        }
        float scale = largest / Byte.MAX_VALUE;
        out.writeFloat(scale);
        for (float weight : row) {
          out.writeByte(Math.round(weight / scale));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static int checksum(byte[] file, int length) {
    CRC32 sum = new CRC32();
    sum.update(file, 0, Math.min(length, file.length));
    return (int) sum.getValue();
  }

  private static List<float[]> rows(ContextModel model) {
    return Stream.concat(
            Stream.<float[][]>of(model.network().features), model.network().layers().stream())
        .flatMap(Arrays::stream)
        .toList();
  }

  public static ContextModel read(byte[] file, String name) {
    int start = 1;
    while (start < file.length && !(file[start - 1] == '\n' && file[start] == '\n')) {
      start++;
    }
    String header = new String(file, 0, Math.min(file.length, start), UTF_8);
    String first = header.lines().findFirst().orElse("");
    int version =
        IntStream.rangeClosed(1, VERSION)
            .filter(it -> first.equals(HEADER + it))
            .findAny()
            .orElse(0);
    if (version == 0) {
      throw new InvalidInputException(
          null,
          name
              + (isOne(file)
                  ? " has format version " + Words.quoted(first.substring(HEADER.length()))
                  : " is not a context model"),
          isOne(file)
              ? "this release reads versions up to " + VERSION + "; upgrade UniLR"
              : "'unilr train --context' writes one");
    }
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(
                    new ByteArrayInputStream(
                        file, start + 1, Math.max(0, file.length - start - 1)))))) {
      if (version > 1 && in.readInt() != checksum(file, start + 1)) {
        throw new EOFException();
      }
      ContextModel model =
          new ContextModel(
              version == 1 ? SIZES_OF_VERSION_1 : sizes(in, version),
              names(in, MOST_NAMES),
              names(in, MOST_OUTPUTS),
              names(in, MOST_OUTPUTS),
              version < 4 ? List.of() : names(in, MOST_OUTPUTS));
      model.setLemmas(version < 3 ? LemmaRules.NONE : new LemmaRules(names(in, MOST_NAMES)));
      readWeights(in, model);
      fields(header, TAGS).forEach(it -> model.tagsByCategory().put(it[1], Words.split(it[2])));
      fields(header, WEIGHT).forEach(it -> model.weightByRule().put(it[1], Float.valueOf(it[2])));
      // Only at the end is the checksum tested.
      if (in.read() >= 0) {
        throw new EOFException();
      }
      return model;
    } catch (IOException | NumberFormatException e) {
      throw new InvalidInputException(
          null,
          name + " is cut off or damaged",
          "copy the file again, as a binary one, or train it anew");
    }
  }

  private static Stream<String[]> fields(String header, String start) {
    return header
        .lines()
        .filter(line -> line.startsWith(start))
        .map(line -> line.split("\t", 3))
        .filter(fields -> fields.length == 3);
  }

  private static void readWeights(DataInputStream in, ContextModel model) throws IOException {
    for (float[] row : rows(model)) {
      float scale = in.readFloat();
      byte[] weights = new byte[row.length];
      in.readFully(weights);
      for (int i = 0; i < row.length; i++) {
        row[i] = scale * weights[i];
      }
    }
  }

  private static Network.Sizes sizes(DataInputStream in, int version) throws IOException {
    return new Network.Sizes(
        count(in, 0, MOST_LAYERS),
        count(in, 1, LONGEST_VECTOR),
        count(in, 0, LONGEST_VECTOR),
        count(in, 1, LONGEST_VECTOR),
        count(in, 1, LONGEST_VECTOR),
        version < 4 ? 0 : count(in, 0, MOST_LAYERS),
        version < 4 ? 0 : count(in, 0, MOST_HEADS),
        version < 4 ? 0 : count(in, 0, LONGEST_VECTOR));
  }

  private static int count(DataInputStream in, int least, int most) throws IOException {
    int count = in.readInt();
    if (count < least || count > most) {
      throw new EOFException();
    }
    return count;
  }

  private static List<String> names(DataInputStream in, int most) throws IOException {
    int count = count(in, 0, most);
    List<String> names = new ArrayList<>();
    while (names.size() < count) {
      names.add(in.readUTF());
    }
    return names;
  }
}
