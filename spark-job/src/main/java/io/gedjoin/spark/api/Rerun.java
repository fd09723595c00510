package io.gedjoin.spark.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import io.gedjoin.spark.read.InputFile;
import io.gedjoin.spark.read.InputListing;
import io.gedjoin.spark.read.ReadOptions;
import io.gedjoin.spark.write.Json;
import io.gedjoin.spark.write.OutputDirectory;
import io.gedjoin.spark.write.Summary;
import io.gedjoin.spark.write.Summary.Status;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** What a job does about an earlier run in its output directory. */
enum Rerun {
  /** There is nothing to keep. */
  START,
  /** The result stands as it is. */
  KEEP,
  /** The result stands, and its undecided pairs are now accepted. */
  ACCEPT_UNDECIDED;

  private static final String BUDGET = "budget";
  private static final String ALLOW_UNDECIDED = "allow_undecided";

  /** All that a result depends on. The files stand for the paths, however those were spelled. */
  static JsonNode identity(Job job, Map<String, Object> settings, Map<String, InputListing> files) {
    Map<String, Object> identity = new LinkedHashMap<>(Map.of("command", job.command()));
    identity.putAll(settings);
    files.forEach((side, list) -> identity.put(side, fingerprint(list.files())));
    return Json.of(identity);
  }

  /**
   * Decides by what the directory holds.
   *
   * @throws UsageException if it holds the work of another job
   */
  static Rerun decide(OutputDirectory output, Job job, JsonNode identity) throws IOException {
    Optional<JsonNode> claimed = output.claimed();
    if (job.output().overwrite() || holdsNoWork(output) || claimed.isEmpty()) {
      return START;
    }
    Set<String> changed = changedKeys(claimed.get(), identity);
    Optional<Summary> summary = output.summary();
    boolean succeeded = summary.isPresent() && output.isMarkedSuccessful();
    if (succeeded) {
      if (summary.get().hasStatus(Status.COMPLETE)) {
        changed.removeAll(Set.of(BUDGET, ALLOW_UNDECIDED));
      }
      refuseChanges(changed, output, job, claimed.get(), identity);
      return KEEP;
    }
    if (summary.isPresent() && summary.get().exitCode() == ExitCode.UNDECIDED) {
      if (changed.isEmpty()) {
        return KEEP;
      } else if (changed.equals(Set.of(ALLOW_UNDECIDED)) && !changesAStore(job)) {
        return ACCEPT_UNDECIDED;
      }
    }
    changed.removeAll(Set.of(BUDGET, ALLOW_UNDECIDED));
    changed.removeAll(ReadOptions.MAY_DIFFER_ON_RERUN);
    refuseChanges(changed, output, job, claimed.get(), identity);
    return START;
  }

  /** Whether no run was here, or only one that stopped at its options or its input. */
  static boolean holdsNoWork(OutputDirectory output) throws IOException {
    int exitCode = output.summary().map(Summary::exitCode).orElse(ExitCode.OTHER);
    return output.claimed().isEmpty() && !output.isMarkedSuccessful()
        || exitCode == ExitCode.USAGE
        || exitCode == ExitCode.INPUT;
  }

  /** Such a run added nothing while pairs were undecided, so accepting them is not all it needs. */
  private static boolean changesAStore(Job job) {
    StoreUse store = job.store();
    return store != null && store.writes();
  }

  private static Set<String> changedKeys(JsonNode before, JsonNode now) {
    Set<String> keys = new TreeSet<>();
    before.fieldNames().forEachRemaining(keys::add);
    now.fieldNames().forEachRemaining(keys::add);
    keys.removeIf(key -> before.path(key).equals(now.path(key)));
    // A switch that an earlier release lacked was off.
    keys.removeIf(key -> !before.has(key) && BooleanNode.FALSE.equals(now.path(key)));
    return keys;
  }

  private static void refuseChanges(
      Set<String> changed, OutputDirectory output, Job job, JsonNode before, JsonNode now) {
    if (changed.isEmpty()) {
      return;
    }
    String key = changed.iterator().next();
    String option = "--" + key.replace('_', '-');
    String difference;
    if (changed.contains("command")) {
      difference = "of the command " + before.path("command").asText();
    } else if (changed.equals(Set.of(OpenStore.CONTENT))) {
      difference = "whose --store had other graphs";
    } else if (job.inputs().containsKey(key) || job.lists().containsKey(key) || !now.has(key)) {
      difference = "whose " + option + " had other files, sizes or modification times";
    } else if (!before.has(key)) {
      difference = "without " + option;
    } else {
      difference =
          "with " + option + " " + before.path(key).asText() + ", not " + now.path(key).asText();
    }
    throw new UsageException(
        output + " holds a run " + difference + "; give --overwrite or another --output");
  }

  private static String fingerprint(List<InputFile> files) {
    StringBuilder text = new StringBuilder();
    for (InputFile file : files) {
      text.append(file.path()).append('\0').append(file.name()).append('\0');
      text.append(file.size()).append('\0').append(file.modified()).append('\0');
    }
    return UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8)).toString();
  }
}
