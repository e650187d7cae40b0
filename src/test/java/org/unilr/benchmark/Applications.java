package org.unilr.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.unilr.Parser;
import org.unilr.Vocabulary;

/** Measures {@code home}, its vocabularies, and the JSON service. */
final class Applications {
  private static final String HOUSE = "../shared/data/home/";
  private static final String GERMAN_HOUSE = "../shared/data/german/";
  private static final int PHRASES = 1_000_000;
  private static final int CLIENTS = 16;
  private static final int REQUESTS = 2000;
  private static final int RUNS = 15;

  private Applications() {}

  private static Parser inHouse(String grammar, String house) {
    Parser parser = Parser.load(grammar);
    for (String name : List.of("name", "area", "floor")) {
      parser = parser.withVocabulary(name, Vocabulary.read(house + name + ".csv"));
    }
    return parser;
  }

  private static List<String> commands() throws IOException {
    return commands(HOUSE);
  }

  private static List<String> commands(String house) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(house + "commands.jsonl"))) {
      texts.add(new ObjectMapper().readTree(line).get("text").asText());
    }
    return texts;
  }

  private static double micros(Parser parser, List<String> sentences) throws Exception {
    return 1e6
        / sentences.size()
        * Benchmarks.bestSeconds(
            RUNS, () -> sentences.forEach(sentence -> parser.parseText(sentence).readings(1)));
  }

  static void vocabularies() throws Exception {
    Parser home = inHouse("home", HOUSE);
    List<String> rows = new ArrayList<>(Files.readAllLines(Path.of(HOUSE + "name.csv")));
    List<String> words = List.of("kitchen", "smart", "the", "front", "bedroom", "light", "big");
    Random random = new Random(1);
    while (rows.size() <= PHRASES) {
      rows.add(
          words.get(random.nextInt(words.size()))
              + " "
              + Integer.toString(random.nextInt(1 << 30), 36)
              + " lamp,light,");
    }
    Path file = Files.write(Benchmarks.OUTPUT.resolve("million.csv"), rows);
    rows.clear();
    double reading = Benchmarks.bestSeconds(3, () -> Files.readAllLines(file));
    double loading = Benchmarks.seconds(() -> Vocabulary.read(file.toString()));
    Benchmarks.header("a million phrases: reading the lines, s", "loading the vocabulary, s");
    Benchmarks.row(reading, loading);
    System.out.println();
    Parser large = home.withVocabulary("name", Vocabulary.read(file.toString()));
    micros(large, commands());
    Benchmarks.header("atis, µs a sentence", "home", "home with the million", "home-de");
    Benchmarks.row(
        micros(Parser.load("atis"), AtisWork.sentences("dev")),
        micros(home, commands()),
        micros(large, commands()),
        micros(inHouse("home-de", GERMAN_HOUSE), commands(GERMAN_HOUSE)));
  }

  static void service() throws Exception {
    List<String> command =
        new ArrayList<>(List.of("./unilr", "serve", "--grammar", "home", "--port", "0"));
    List.of("name", "area", "floor")
        .forEach(name -> command.add("--vocabulary=" + name + "=" + HOUSE + name + ".csv"));
    Process server =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      String address = server.inputReader(UTF_8).readLine().replaceFirst(".* ", "");
      Benchmarks.header("16 clients", "requests a second", "median ms", "99th percentile, ms");
      for (String route : List.of("health", "parse")) {
        load(URI.create(address + "v1/" + route));
        long started = System.nanoTime();
        long[] nanos = load(URI.create(address + "v1/" + route));
        Benchmarks.row(
            "/v1/" + route,
            nanos.length * 1e9 / (System.nanoTime() - started),
            nanos[nanos.length / 2] / 1e6,
            nanos[nanos.length * 99 / 100] / 1e6);
      }
    } finally {
      server.destroy();
    }
  }

  /** Returns the sorted times of all the clients' requests. */
  private static long[] load(URI route) throws Exception {
    List<String> texts = commands();
    long[] nanos = new long[CLIENTS * REQUESTS];
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    List<Future<?>> done = new ArrayList<>();
    ObjectMapper json = new ObjectMapper();
    for (int client = 0; client < CLIENTS; client++) {
      int first = client * REQUESTS;
      done.add(
          clients.submit(
              () -> {
                for (int at = first; at < first + REQUESTS; at++) {
                  long started = System.nanoTime();
                  ask(route, json.writeValueAsBytes(Map.of("text", texts.get(at % texts.size()))));
                  nanos[at] = System.nanoTime() - started;
                }
                return null;
              }));
    }
    clients.shutdown();
    for (Future<?> client : done) {
      client.get();
    }
    Arrays.sort(nanos);
    return nanos;
  }

  private static void ask(URI route, byte[] body) throws IOException {
    URLConnection connection = route.toURL().openConnection(Proxy.NO_PROXY);
    if (route.getPath().endsWith("parse")) {
      connection.setDoOutput(true);
      connection.getOutputStream().write(body);
    }
    try (InputStream answer = connection.getInputStream()) {
      answer.readAllBytes();
    }
  }
}
