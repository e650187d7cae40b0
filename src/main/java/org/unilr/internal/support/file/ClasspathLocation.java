package org.unilr.internal.support.file;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A resource of a given class loader, or else of our own. */
final class ClasspathLocation extends StoredLocation {
  private final String name;
  private final String resource;
  private final @Nullable ClassLoader loader;

  ClasspathLocation(String name, @Nullable ClassLoader loader) {
    this.name = name;
    this.loader = loader;
    resource = Locations.normalized(name.substring(Locations.CLASSPATH.length()));
  }

  @Override
  public String name() {
    return name.startsWith(Locations.SHIPPED) ? name.substring(Locations.SHIPPED.length()) : name;
  }

  @Override
  public String identity() {
    return Locations.CLASSPATH + "/" + resource;
  }

  @Override
  Location sibling(String relative) {
    return standalone(
        Locations.CLASSPATH + "/" + Locations.normalized(resource + "/../" + relative));
  }

  @Override
  Location standalone(String other) {
    return Locations.parse(other, loader);
  }

  @Override
  InputStream open() throws IOException {
    InputStream input = loader == null ? null : loader.getResourceAsStream(resource);
    input = input != null ? input : Location.class.getResourceAsStream("/" + resource);
    if (input == null) {
      throw new NoSuchFileException(name);
    }
    return input;
  }

  @Override
  @Nullable Path onDisk() {
    URL url = loader == null ? null : loader.getResource(resource);
    return url != null && url.getProtocol().equals("file") ? Locations.path(url.toString()) : null;
  }

  @Override
  String whatWasTried() {
    return "tried the class path";
  }
}
