package org.unilr.internal.tools.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.unilr.internal.support.diagnostic.Diagnostic;
import org.unilr.internal.support.diagnostic.Place;

/** Collects warnings, and sums up those of a kind once there are more than a few. */
final class Warnings {
  private static final int MOST_OF_A_KIND = 5;

  private final Map<String, Map<List<Object>, Supplier<Diagnostic>>> warningsByKind =
      new LinkedHashMap<>();

  /** The kind completes "12 more ...". A hint is worked out only if it is shown. */
  void add(String kind, Place place, String message, Supplier<String> hint) {
    warningsByKind
        .computeIfAbsent(kind, key -> new LinkedHashMap<>())
        .putIfAbsent(
            List.of(place.outermost(), message),
            () -> Diagnostic.warning(place, message, hint.get()));
  }

  List<Diagnostic> summedUp(boolean all) {
    List<Diagnostic> shown = new ArrayList<>();
    warningsByKind.forEach(
        (kind, warnings) -> {
          int count = all ? warnings.size() : Math.min(MOST_OF_A_KIND, warnings.size());
          warnings.values().stream().limit(count).map(Supplier::get).forEach(shown::add);
          if (count < warnings.size()) {
            shown.add(
                new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    null,
                    (warnings.size() - count) + " more " + kind,
                    "--all-warnings lists them"));
          }
        });
    return shown;
  }
}
