package org.unilr.internal.engine.settings;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.limit.Limits;

/** A valid value for each {@link Setting}. Immutable. */
public final class Settings implements Serializable {
  public static final Settings DEFAULT = new Settings(Map.of());

  private static final long serialVersionUID = 1L;

  private final TreeMap<String, Serializable> valueByName;

  private Settings(Map<String, Serializable> valueByName) {
    this.valueByName = new TreeMap<>(valueByName);
  }

  /** Asks a source for each parameter by its name. Where that gives null, the default holds. */
  public static Settings from(Function<String, @Nullable Object> parameters) {
    Settings settings = DEFAULT;
    for (Setting<?> setting : Setting.all()) {
      Object value = parameters.apply(setting.name());
      settings = value == null ? settings : settings.withParameter(setting.name(), value);
    }
    return settings;
  }

  @SuppressWarnings("unchecked") // Each value has been through the check of its own setting.
  public <T extends Serializable> T get(Setting<T> setting) {
    return (T) valueByName.getOrDefault(setting.name(), setting.defaultValue());
  }

  public <T extends Serializable> Settings with(Setting<T> setting, T value) {
    return withParameter(setting.name(), value);
  }

  /** Sets a parameter whose name and type only the caller's user has vouched for. */
  public Settings withParameter(String name, Object value) {
    Map<String, Serializable> changed = new TreeMap<>(valueByName);
    changed.put(name, Setting.named(name).checked(value));
    return new Settings(changed);
  }

  /** Returns what has been set, in the types that UIMA has for parameters. */
  public Map<String, Object> parameters() {
    Map<String, Object> parameters = new TreeMap<>();
    valueByName.forEach(
        (name, value) ->
            parameters.put(name, value instanceof Enum<?> choice ? choice.name() : value));
    return parameters;
  }

  public Limits limits() {
    return new Limits(
        get(Setting.MAX_LENGTH),
        get(Setting.MAX_TIME),
        get(Setting.MAX_FOREST),
        get(Setting.MAX_DEPTH));
  }

  /** Tells whether mentions are worked out, for their own sake or for events. */
  public boolean needsMentions() {
    return get(Setting.WRITE_MENTIONS) || !get(Setting.EVENTS).isEmpty();
  }

  /** Tells whether a result depends on the sentences before it in its text. */
  public boolean extracts() {
    return get(Setting.WRITE_FACTS) || needsMentions();
  }

  /** Leaves out the annotations that cost time and that few outputs show. */
  public Settings withoutExtraAnnotations() {
    return with(Setting.WRITE_FEATURES, false)
        .with(Setting.WRITE_TAGSET, false)
        .with(Setting.WRITE_DEPENDENCIES, false)
        .with(Setting.WRITE_PREDICATIONS, false);
  }
}
