package io.gedjoin.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.chem.SmilesGraphs;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.LabelDictionary;
import io.gedjoin.join.Algorithm;
import io.gedjoin.join.Solvers;
import io.gedjoin.parse.ParseOptions;
import io.gedjoin.parse.ParseOptions.Flag;
import io.gedjoin.search.SearchResult.Neighbor;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Verifier;
import io.gedjoin.store.LocalDirectory;
import io.gedjoin.store.Segment;
import io.gedjoin.store.Snapshot;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphSearchTest {
  private static final Path ROOT = Path.of(System.getProperty("gedjoin.root", ".."));

  /**
   * Made by "store add --strip-salts" of the first 30 lines of examples/drugs.smi that are no
   * comment and then of the next 10, and "store remove" of aspirin. It must never be made again: if
   * a test of it fails, users' stores would give wrong results, and the format needs a new version.
   */
  private static final Path FORMAT_1 = ROOT.resolve("core/src/test/resources/store-format-1");

  private static final GraphSearch SMALL =
      GraphSearch.of(
          Map.of(
              "propanol", LabeledGraph.ofSmiles("CCCO"),
              "propylamine", LabeledGraph.ofSmiles("CCCN"),
              "propanethiol", LabeledGraph.ofSmiles("CCCS"),
              "benzene", LabeledGraph.ofSmiles("C1=CC=CC=C1")));

  @Test
  void findsNeighborsAndBreaksTiesById() {
    LabeledGraph query = LabeledGraph.ofSmiles("FCCC");
    assertEquals(4, SMALL.size());
    assertEquals(
        List.of(new Neighbor("propanethiol", 1), new Neighbor("propanol", 1)),
        SMALL.nearest(query, 2).neighbors());
    assertEquals(SMALL.within(query, 1.5), SMALL.nearestWithTies(query, 1));
    assertEquals(3, SMALL.within(query, 1).neighbors().size());
    assertEquals(4, SMALL.nearest(query, Integer.MAX_VALUE).neighbors().size());
    assertEquals(List.of(), GraphSearch.of(Map.of()).nearest(query, 3).neighbors());
  }

  @Test
  void costsHaveADirectionAndAddUpExactly() {
    LabeledGraph ethane = LabeledGraph.undirected().vertices("C", "C").edge(0, 1, "single").build();
    GraphSearch cheap = SMALL.withCosts("vins=0.1,eins=0.05");
    assertEquals(new Neighbor("propanethiol", 0.3), cheap.within(ethane, 0.3).neighbors().get(0));
    assertEquals(List.of(), cheap.within(ethane, 0.299999).neighbors());
  }

  @Test
  void labelsThatTheCollectionLacksDifferFromAll() {
    LabeledGraph query = LabeledGraph.ofSmiles("BrC#CI");
    assertEquals(List.of(new Neighbor("propanethiol", 3)), SMALL.nearest(query, 1).neighbors());
  }

  @Test
  void aCostTablePricesLabelsThatOnlyTheQueryHas(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(folder.resolve("costs.csv"), "kind,from,to,cost\nvertex,Se,S,0.25\n");
    GraphSearch priced = SMALL.withCosts("vsub=1", table);
    assertEquals(
        List.of(new Neighbor("propanethiol", 0.25)),
        priced.nearest(LabeledGraph.ofSmiles("CCC[SeH]"), 1).neighbors());
    assertEquals(
        1, priced.nearest(LabeledGraph.ofSmiles("CCC[TeH]"), 1).neighbors().get(0).distance());
  }

  @Test
  void aSpentBudgetIsReported() {
    SearchResult result =
        SMALL.withBudget(0).nearest(LabeledGraph.ofSmiles("CC1CC(N)C1OC1C(C)CC1C"), 3);
    assertFalse(result.isComplete());
    assertTrue(result.undecided().stream().allMatch(open -> open.lower() <= open.upper()));
  }

  @Test
  void badArgumentsAreRefusedAndLeaveItWorking() {
    LabeledGraph arrow = LabeledGraph.directed().vertices("C", "C").edge(0, 1, "").build();
    LabeledGraph ethanol = LabeledGraph.ofSmiles("CCO");
    assertThrows(
        IllegalArgumentException.class, () -> SMALL.within(LabeledGraph.ofSmiles("C1C("), 1));
    assertThrows(IllegalArgumentException.class, () -> SMALL.within(arrow, 1));
    assertThrows(IllegalArgumentException.class, () -> SMALL.within(ethanol, -1));
    assertThrows(IllegalArgumentException.class, () -> SMALL.within(ethanol, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> SMALL.nearest(ethanol, 0));
    assertThrows(
        IllegalArgumentException.class, () -> GraphSearch.of(Map.of("a", arrow, "b", ethanol)));
    assertThrows(IOException.class, () -> GraphSearch.open(ROOT.resolve("examples")));
    assertEquals(List.of(new Neighbor("propanol", 2)), SMALL.within(ethanol, 2).neighbors());
  }

  @Test
  void manyThreadsGetTheAnswersOfOne() throws Exception {
    Map<String, LabeledGraph> drugs = new TreeMap<>();
    drugs().forEach((id, smiles) -> drugs.put(id, LabeledGraph.ofSmiles(smiles)));
    GraphSearch alone = GraphSearch.of(drugs);
    GraphSearch shared = GraphSearch.of(drugs);
    List<SearchResult> expected =
        drugs.values().stream().map(query -> alone.within(query, 7)).toList();
    Callable<List<SearchResult>> all =
        () -> drugs.values().stream().map(query -> shared.within(query, 7)).toList();
    ExecutorService threads = Executors.newFixedThreadPool(6);
    for (Future<List<SearchResult>> answers : threads.invokeAll(Collections.nCopies(6, all))) {
      assertEquals(expected, answers.get());
    }
    threads.shutdown();
  }

  @Test
  void aStoreOfFormat1StillGivesTheResultsOfAScan() throws IOException {
    GraphSearch store = GraphSearch.open(FORMAT_1);
    assertEquals(39, store.size());
    LabelDictionary labels = new LabelDictionary();
    SmilesGraphs reader = new SmilesGraphs(ParseOptions.DEFAULTS.with(Flag.STRIP_SALTS));
    Map<String, Graph> stored = new TreeMap<>();
    drugs().entrySet().stream()
        .limit(40)
        .forEach(drug -> stored.put(drug.getKey(), reader.read(drug.getValue(), labels)));
    stored.remove("aspirin");
    Verifier scan = Solvers.verifier(Algorithm.AUTO, Costs.UNIT);
    for (String smiles : drugs().values()) {
      List<Neighbor> expected = new ArrayList<>();
      stored.forEach(
          (id, graph) -> {
            if (scan.verify(reader.read(smiles, labels), graph, 4, Budget.UNLIMITED)
                instanceof Outcome.Exact exact) {
              expected.add(new Neighbor(id, (double) exact.distance()));
            }
          });
      expected.sort(Comparator.comparingDouble(Neighbor::distance));
      assertEquals(
          expected, store.within(LabeledGraph.ofSmiles(smiles + ".[Na+]"), 4).neighbors(), smiles);
    }
  }

  @Test
  void idsAreFiledAsInFormat1() throws IOException {
    Snapshot store = Snapshot.open(new LocalDirectory(FORMAT_1.toString()));
    store.verify();
    long found = 0;
    for (Segment segment : store.manifest().segments()) {
      found +=
          segment
              .find(store.files(), drugs().keySet().stream().map(id -> id.getBytes(UTF_8)).toList())
              .size();
    }
    assertEquals(39, found);
  }

  @Test
  void noSignatureNamesAnInternalType() {
    for (Class<?> type :
        List.of(
            GraphSearch.class,
            LabeledGraph.class,
            LabeledGraph.Builder.class,
            SearchResult.class)) {
      for (Method method : type.getDeclaredMethods()) {
        String signature = method.toGenericString().replace("io.gedjoin.search.", "");
        assertFalse(
            Modifier.isPublic(method.getModifiers()) && signature.contains("io.gedjoin"),
            signature);
      }
    }
  }

  /** The SMILES by id, as they were when the store of format 1 was made. */
  private static Map<String, String> drugs() throws IOException {
    Map<String, String> drugs = new LinkedHashMap<>();
    for (String line : Files.readAllLines(FORMAT_1.resolveSibling("store-format-1.smi"))) {
      String[] cells = line.split("\\s+", 2);
      drugs.put(cells[1], cells[0]);
    }
    return drugs;
  }
}
