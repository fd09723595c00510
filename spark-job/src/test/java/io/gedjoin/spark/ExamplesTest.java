package io.gedjoin.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gedjoin.testing.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

class ExamplesTest {
  @Test
  void everyDrugHasItsFormula() throws IOException, InvalidSmilesException {
    Properties formulas = new Properties();
    try (InputStream in = ExamplesTest.class.getResourceAsStream("/drug-formulas.properties")) {
      formulas.load(in);
    }
    List<String> lines = Files.readAllLines(SharedData.projectRoot().resolve("examples/drugs.smi"));
    assertEquals(formulas.size(), lines.size());
    for (String line : lines) {
      String[] fields = line.split(" ");
      assertEquals(formulas.remove(fields[1]), formula(fields[0]), fields[1]);
    }
  }

  /** In Hill's order: carbon, hydrogen, and the rest by the alphabet. */
  private static String formula(String smiles) throws InvalidSmilesException {
    Map<String, Integer> counts = new TreeMap<>();
    SmilesParser parser = new SmilesParser(SilentChemObjectBuilder.getInstance());
    for (IAtom atom : parser.parseSmiles(smiles).atoms()) {
      counts.merge(atom.getSymbol(), 1, Integer::sum);
      counts.merge("H", atom.getImplicitHydrogenCount(), Integer::sum);
    }
    StringBuilder formula = new StringBuilder("C" + counts.remove("C") + "H" + counts.remove("H"));
    counts.forEach((element, count) -> formula.append(element).append(count > 1 ? count : ""));
    return formula.toString();
  }
}
