package io.gedjoin.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gedjoin.testing.SharedData;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.OutputStreamAppender;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.junit.jupiter.api.Test;

/** What submit.sh's log settings let through. A real signal meets the late task only by chance. */
class DriverLogTest {
  @Test
  void showsTroubleWithTheClusterButNotATaskThatEndsAfterTheScheduler() {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    try (LoggerContext context =
        new LoggerContext(
            "driver", null, SharedData.projectRoot().resolve("conf/log4j2.properties").toUri())) {
      context.start();
      OutputStreamAppender copy =
          OutputStreamAppender.newBuilder()
              .setName("copy")
              .setTarget(shown)
              .setLayout(PatternLayout.createDefaultLayout())
              .build();
      copy.start();
      context.getConfiguration().getRootLogger().removeAppender("stderr");
      context.getConfiguration().getRootLogger().addAppender(copy, null, null);

      Logger scheduler = context.getLogger(TaskSchedulerImpl.class.getName());
      scheduler.warn("Initial job has not accepted any resources");
      scheduler.error("Exception in statusUpdate", new RejectedExecutionException());
      scheduler.error("Lost executor 1");
    }
    assertEquals(
        List.of("Initial job has not accepted any resources", "Lost executor 1"),
        shown.toString(UTF_8).lines().toList());
  }
}
