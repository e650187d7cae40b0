package org.unilr.internal.app.service;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.List;

/** The checks that a request must pass on any route. Each throws a {@link Refusal}. */
public final class Requests {
  public static final List<String> POST = List.of("POST");
  public static final List<String> GET = List.of("GET", "HEAD");

  private static final int LARGEST = 64 << 10;
  private static final int LONGEST_DRAIN = 4 << 20;

  private Requests() {}

  public static void checkMethod(HttpExchange exchange, List<String> methods) {
    if (!methods.contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
      String path = exchange.getRequestURI().getRawPath();
      throw new Refusal(405, path + " takes " + String.join(" or ", methods));
    }
  }

  /** Refuses a body by the length that its header gives, without waiting for it. */
  public static void checkLength(HttpExchange exchange) {
    String length = exchange.getRequestHeaders().getFirst("Content-Length");
    if (length != null && (!length.matches("\\d{1,9}") || Integer.parseInt(length) > LARGEST)) {
      throw tooLarge();
    }
  }

  public static byte[] body(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST + 1);
    if (body.length > LARGEST) {
      // A client that is still sending would lose the answer if the connection closed now.
      exchange.getRequestBody().readNBytes(LONGEST_DRAIN);
      throw tooLarge();
    }
    return body;
  }

  private static Refusal tooLarge() {
    return new Refusal(413, "a request may have " + (LARGEST >> 10) + " KB at most");
  }
}
