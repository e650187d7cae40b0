package org.unilr.internal.cas;

import java.net.MalformedURLException;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.uima.resource.ResourceManager;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.Location;
import org.unilr.internal.support.file.Locations;

/**
 * Finds files where UIMA's users expect them: also on the data path and the extension class path.
 */
public final class GrammarNames {
  private static final String CLASSPATH = "classpath:";

  private final ResourceManager resources;
  private final Map<String, String> identityByName = new HashMap<>();

  public GrammarNames(ResourceManager resources) {
    this.resources = resources;
  }

  /** Returns the location of a file. The working folder goes first. */
  public String locate(String name) {
    boolean isRelativeUrl = name.startsWith("file:") && !name.startsWith("file:/");
    if (name.isEmpty()
        || name.equals(GrammarStore.NO_MODEL)
        || (Locations.standsAlone(name) && !isRelativeUrl)
        || Location.of(name).exists()) {
      return name;
    }
    String path = isRelativeUrl ? name.substring("file:".length()) : name;
    try {
      URL found = resources.resolveRelativePath(path);
      if (found == null) {
        return name;
      }
      String url = found.toString();
      return url.startsWith("file:") || url.startsWith("jar:file:") ? url : CLASSPATH + path;
    } catch (MalformedURLException e) {
      return name;
    }
  }

  /** Does some work in which {@code classpath:} names the extension class path too. */
  public <T> T withExtensions(Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    ClassLoader extension = resources.getExtensionClassLoader();
    thread.setContextClassLoader(extension != null ? extension : usual);
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  /**
   * Tells whether a name in a CAS is one of a grammar's names, as {@code ./g.ug} is of {@code
   * g.ug}.
   */
  boolean areSame(String name, @Nullable String stored) {
    return stored != null && (name.equals(stored) || identity(name).equals(identity(stored)));
  }

  private String identity(String name) {
    return identityByName.computeIfAbsent(
        name,
        key -> {
          try {
            return Location.of(locate(name)).identity();
          } catch (InvalidInputException e) {
            // Another component, or another system, has written a name that means nothing here.
            return name;
          }
        });
  }
}
