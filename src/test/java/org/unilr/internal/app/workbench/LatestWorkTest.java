package org.unilr.internal.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LatestWorkTest {
  @Test
  @Timeout(60)
  void onlyALaterRequestOfTheSameLaneStopsTheWork() throws InterruptedException {
    LatestWork latest = new LatestWork();
    CountDownLatch started = new CountDownLatch(1);
    CompletableFuture<List<Object>> endless =
        CompletableFuture.supplyAsync(
            () -> {
              Optional<String> answer =
                  latest.run(
                      "page",
                      5,
                      () -> {
                        started.countDown();
                        while (!Thread.currentThread().isInterrupted()) {
                          LockSupport.park();
                        }
                        return "stale";
                      });
              return List.of(answer, Thread.currentThread().isInterrupted());
            });
    started.await();

    assertThat(latest.run("page", 4, () -> "overtaken")).isEmpty();
    assertThat(latest.run("another page", 9, () -> "its own")).contains("its own");
    assertThat(endless).isNotDone();
    assertThat(latest.run("page", 6, () -> "fresh")).contains("fresh");
    assertThat(endless.join()).containsExactly(Optional.empty(), false);
  }
}
