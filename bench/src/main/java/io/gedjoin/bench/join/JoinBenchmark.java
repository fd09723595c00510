package io.gedjoin.bench.join;

import static io.gedjoin.bench.join.Measurements.say;

import com.fasterxml.jackson.databind.JsonNode;
import io.gedjoin.bench.join.TimedCommands.Job;
import io.gedjoin.testing.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Whole joins. The rows of the main table each run beside the release. Arguments: the rows. */
public final class JoinBenchmark {
  private static final List<String> TABLE =
      List.of("million-3", "million-4", "aids-3", "first-6", "20000-8", "rare-labels");

  private static final int PUBCHEM_MILLIONS = 120;

  private final TimedCommands commands = new TimedCommands().warmUp();
  private final Path million = DataFolder.resolve("million");
  private final Path first = million.resolve("part-00.smi.gz");
  private final Map<String, Job> joins = new HashMap<>();

  private JoinBenchmark() throws IOException {}

  public static void main(String[] args) throws IOException {
    new JoinBenchmark().rows().run(args.length > 0 ? List.of(args) : TABLE);
  }

  private Measurements rows() {
    Measurements rows = new Measurements();
    rows.put("first-3", () -> besideRelease(first, 3));
    rows.put("million-3", () -> besideRelease(million, 3));
    rows.put("million-4", () -> besideRelease(million, 4));
    rows.put("aids-3", () -> besideRelease(DataFolder.resolve("benchmarks/aids.txt.gz"), 3));
    rows.put("first-6", () -> besideRelease(first, 6));
    rows.put("20000-8", () -> besideRelease(firstLines(20_000), 8));
    rows.put("rare-labels", this::rareLabels);
    rows.put("million-groups", this::groups);
    rows.put("ten-million-3", () -> tenfold(3));
    rows.put("ten-million-2", () -> tenfold(2));
    rows.put("ten-million-4", () -> tenfold(4));
    rows.put("heap", () -> likeTheMillion(List.of("--driver-memory", "2g"), "heap"));
    rows.put(
        "cores",
        () -> likeTheMillion(List.of("--driver-memory", "4g", "--master", "local[1]"), "cores"));
    rows.put("estimate", () -> estimate(million, 3, 4));
    rows.put("estimate-6", () -> estimate(first, 6));
    rows.put("estimate-8", () -> estimate(firstLines(20_000), 8));
    rows.put("small-side", this::smallSide);
    rows.put("copies", this::copies);
    rows.put("skew", this::skew);
    rows.put("costs", this::costs);
    rows.put("published", this::published);
    rows.put("chem-8", this::chemAtEight);
    return rows;
  }

  /** Each self-join under unit costs runs once, however many rows need it. */
  private Job join(Path input, int threshold) throws IOException {
    Job job = joins.get(nameOf(input, threshold));
    return job != null ? job : keep(input, threshold, runJoin(commands, input, threshold));
  }

  private Job keep(Path input, int threshold, Job job) {
    joins.put(nameOf(input, threshold), job);
    describe(nameOf(input, threshold), job);
    return job;
  }

  private static String nameOf(Path input, int threshold) {
    return input.getFileName() + "-" + threshold;
  }

  private static Job runJoin(TimedCommands build, Path input, int threshold) throws IOException {
    return build.gedjoin(
        nameOf(input, threshold), "join", "--input", input, "--threshold", threshold);
  }

  private void besideRelease(Path input, int threshold) throws IOException {
    TimedCommands release = commands.release();
    Turns turns =
        Turns.of(
            () -> runJoin(release, input, threshold), () -> runJoin(commands, input, threshold));
    describe("the release", turns.baseline());
    Job ours = keep(input, threshold, turns.measured());
    say("%s", ours.beside(turns.baseline()));
    PairSets.requireEqual(PairSets.of(turns.baseline()), PairSets.of(ours));
  }

  private Path firstLines(int count) throws IOException {
    return Files.write(
        commands.scratch.resolve("first-" + count + ".smi"), Inputs.lines(first).subList(0, count));
  }

  private void rareLabels() throws IOException {
    Path half = Inputs.rareLabels(100_000, commands.scratch.resolve("rare-100000.txt"));
    Path whole = Inputs.rareLabels(200_000, commands.scratch.resolve("rare-200000.txt"));
    Turns turns = Turns.of(() -> runJoin(commands, first, 3), () -> runJoin(commands, whole, 1));
    Job tiny = keep(whole, 1, turns.measured());
    say("beside 100,000 compounds at 3: %s", tiny.beside(turns.baseline()));
    say("beside half as many: %s", tiny.beside(join(half, 1)));
    PairSets.requireEqual(PairSets.of(runJoin(commands.release(), whole, 1)), PairSets.of(tiny));
  }

  private void groups() throws IOException {
    Job atoms = join(million, 3);
    Job groups =
        commands.gedjoin(
            "groups",
            "join",
            "--input",
            million,
            "--level",
            "groups",
            "--threshold",
            2,
            "--relative-threshold",
            0.15);
    describe("groups", groups);
    say(
        "%.2f times the wall time of the atoms at 3, the writing of pairs aside",
        (groups.times().wall() - groups.seconds("write"))
            / (atoms.times().wall() - atoms.seconds("write")));
  }

  private void tenfold(int threshold) throws IOException {
    Job one = join(million, threshold);
    Path grown = Inputs.grown(million, 9, commands.scratch.resolve("grown"));
    Job ten =
        commands.gedjoin(
            List.of("--driver-memory", "6g"),
            "ten-million",
            "join",
            "--allow-undecided",
            "--input",
            grown,
            "--threshold",
            threshold);
    describe("ten million in 6 GiB", ten);
    say("its join stage takes %.1f times the million's", ten.seconds("join") / one.seconds("join"));
    // The join stage of n million takes linear * n + square * n * n seconds.
    double square = Math.max(0, ten.seconds("join") - 10 * one.seconds("join")) / 90;
    double others = (ten.times().wall() - 100 * square) / 10;
    double coreHours = Runtime.getRuntime().availableProcessors() / 3600.0;
    say(
        "extrapolated to %d million: %.1f core hours that grow linearly, and %.1f with the square; %.1f if all of the join stage did",
        PUBCHEM_MILLIONS,
        coreHours * others * PUBCHEM_MILLIONS,
        coreHours * square * PUBCHEM_MILLIONS * PUBCHEM_MILLIONS,
        coreHours * ten.seconds("join") / 100 * PUBCHEM_MILLIONS * PUBCHEM_MILLIONS);
  }

  private void likeTheMillion(List<String> sparkOptions, String name) throws IOException {
    Job usual = join(million, 3);
    Job other = commands.gedjoin(sparkOptions, name, "join", "--input", million, "--threshold", 3);
    describe(String.join(" ", sparkOptions), other);
    say("its join stage takes %.2f times as long", other.seconds("join") / usual.seconds("join"));
    PairSets.requireEqual(PairSets.of(usual), PairSets.of(other));
  }

  private void estimate(Path input, int... thresholds) throws IOException {
    for (int threshold : thresholds) {
      Job real = join(input, threshold);
      Job job =
          commands.gedjoin("estimate", "estimate", "--input", input, "--threshold", threshold);
      JsonNode guess = job.summary().path("estimate");
      say(
          "threshold %d: pairs %.2f and CPU %.2f of the truth, in %.1f s, %.2f of the wall time; %s",
          threshold,
          guess.path("pairs").asDouble() / (double) real.count("pairs"),
          guess.path("cpu_seconds").asDouble() / real.times().cpu(),
          job.times().wall(),
          job.times().wall() / real.times().wall(),
          guess);
    }
  }

  private void smallSide() throws IOException {
    Path few = firstLines(100);
    Job job =
        commands.gedjoin(
            "small-side", "join", "--input", few, "--against", million, "--threshold", 3);
    describe("100 against the million", job);
    say(
        "%.2f times the start and the reading",
        job.times().wall() / (job.seconds("start") + job.seconds("read")));
  }

  private void copies() throws IOException {
    join(Inputs.copies("CC(=O)Oc1ccccc1C(=O)O", 20_000, commands.scratch.resolve("copies.smi")), 3);
  }

  private void skew() throws IOException {
    join(Inputs.skewed(first, 100_000, false, commands.scratch.resolve("one-formula.smi")), 3);
    join(Inputs.skewed(first, 100_000, true, commands.scratch.resolve("one-skeleton.smi")), 3);
  }

  /** Each setting at thresholds that give about as many pairs as unit costs do at 3 to 6. */
  private void costs() throws IOException {
    String[] settings = {
      "vsub=2,vdel=4,vins=4,esub=1,edel=1,eins=1",
      "vsub=2,vdel=4,vins=4,esub=1,edel=2,eins=2",
      "vsub=6,vdel=2,vins=2,esub=3,edel=1,eins=1"
    };
    int[][] thresholds = {{5, 7}, {6, 8}, {8, 10}};
    for (int at = 0; at < settings.length; at++) {
      for (int threshold : thresholds[at]) {
        Job weighted =
            commands.gedjoin(
                "costs",
                "join",
                "--input",
                first,
                "--threshold",
                threshold,
                "--costs",
                settings[at]);
        describe(settings[at] + " at " + threshold, weighted);
        int unit = 2;
        // Stopping at 6 can only overstate the ratio.
        while (unit < 6 && join(first, unit).count("pairs") < weighted.count("pairs")) {
          unit++;
        }
        say(
            "%.2f times the CPU of unit costs at %d",
            weighted.times().cpu() / join(first, unit).times().cpu(), unit);
      }
    }
  }

  private void published() throws IOException {
    Path folder = DataFolder.resolve("benchmarks");
    join(folder.resolve("aids.txt.gz"), 4);
    List<String> listed = PairSets.ofTable(folder.resolve("chem.distances.tsv.gz"));
    PairSets.requireEqual(
        listed.stream().filter(pair -> pair.matches(".*\t[0-4]")).toList(),
        PairSets.of(join(folder.resolve("chem.txt.gz"), 4)));
  }

  private void chemAtEight() throws IOException {
    Path folder = DataFolder.resolve("benchmarks");
    List<String> listed = PairSets.ofTable(folder.resolve("chem.distances.tsv.gz"));
    Set<String> found = new HashSet<>(PairSets.of(join(folder.resolve("chem.txt.gz"), 8)));
    List<String> missed = new ArrayList<>();
    listed.stream()
        .filter(pair -> pair.matches(".*\t\\d") && !found.remove(pair))
        .forEach(missed::add);
    Set<String> givenUp = new HashSet<>(listed);
    int extra = found.size();
    found.removeIf(pair -> givenUp.contains(pair.replaceAll("\\d+$", "undecided")));
    say(
        "published but not found: %s; found among the pairs given up: %d; otherwise not published: %s",
        missed, extra - found.size(), found);
  }

  private static void describe(String name, Job job) {
    say(
        "%s: wall %.1f s, CPU %.1f s, %d pairs, %d undecided, %.1f CPU microseconds a pair, longest task %.3f of the join stage",
        name,
        job.times().wall(),
        job.times().cpu(),
        job.count("pairs"),
        job.count("undecided"),
        1e6 * job.times().cpu() / (double) Math.max(1, job.count("pairs")),
        job.longestJoinTask() / job.seconds("join"));
    for (String part :
        List.of("graphs", "pairs_by_distance", "seconds", "funnel", "plan", "spark")) {
      say("  %s %s", part, job.summary().path(part));
    }
  }
}
