package org.unilr.internal.app.service;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.FileStamps;

/**
 * Reloads what a server has made from files, once they have changed and then settled. All followers
 * change together or not at all, so none holds on to a copy of its own.
 */
public final class FileWatch implements AutoCloseable {
  private static final int LOOK_MILLIS = 200;

  /** So many looks without a change make a file settled. */
  static final int QUIET_LOOKS = 5;

  /** Something that is made from files. */
  public interface Follower {
    /** Reads the files again, and returns what puts the new version into use. */
    Runnable prepare();

    /** Is false while the version before the current one is in use, which bounds the copies. */
    default boolean isReady() {
      return true;
    }

    /** Hears why the last good version stays. */
    default void failed(String why) {}
  }

  private final Consumer<String> log;
  private final FileStamps stamps = new FileStamps();
  private final List<Follower> followers = new ArrayList<>();
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private boolean isStale;
  private int quietLooks;

  public FileWatch(Consumer<String> log) {
    this.log = log;
  }

  /** Makes a follower, and watches the files that this reads. It must come before the start. */
  public <T extends Follower> T follow(Supplier<T> maker) {
    T follower = stamps.noting(maker);
    followers.add(follower);
    return follower;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A look reports its own failure.
  public void start() {
    clock.scheduleWithFixedDelay(this::look, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
  }

  void look() {
    if (stamps.refresh()) {
      isStale = true;
      quietLooks = 0;
    } else if (isStale
        && ++quietLooks >= QUIET_LOOKS
        && followers.stream().allMatch(Follower::isReady)) {
      quietLooks = 0;
      reload();
    }
  }

  private void reload() {
    int known = stamps.count();
    List<Runnable> changes = new ArrayList<>();
    String error = "";
    try {
      for (Follower follower : followers) {
        changes.add(stamps.noting(follower::prepare));
      }
    } catch (InvalidInputException e) {
      error = String.valueOf(e.getMessage());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      error = "error: " + e;
    }
    // A file that changed meanwhile, or that is new to us, may have been read half-written.
    isStale = stamps.refresh() || stamps.count() > known;
    if (!isStale && error.isEmpty()) {
      changes.forEach(Runnable::run);
    } else if (!isStale) {
      log.accept("keeping the last good grammar and vocabularies:\n" + error);
      for (Follower follower : followers) {
        follower.failed(error);
      }
    }
  }

  @Override
  public void close() {
    clock.shutdown();
  }
}
