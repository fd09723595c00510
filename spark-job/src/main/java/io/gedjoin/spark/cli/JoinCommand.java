package io.gedjoin.spark.cli;

import io.gedjoin.spark.api.Job;
import io.gedjoin.spark.api.JoinJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "join",
    customSynopsis =
        "./submit.sh join --input PATH [--against PATH] --threshold T --output DIR [options]",
    description = "Finds every pair of graphs at distance T or less.",
    footer = {
      "",
      "Examples:",
      "  ./submit.sh join --input examples/drugs.smi --threshold 3 --output out",
      "  ./submit.sh join --input test.csv --against train.csv --threshold 2 --output leaks",
      "  ./submit.sh --driver-memory 8g join --input 'sdf/*.gz' --threshold 1.5 \\",
      "      --costs vsub=0.5,esub=0.5 --output near --output-format csv"
    })
final class JoinCommand extends JobCommand {
  @Mixin private QueryOptions query = new QueryOptions();
  @Mixin private PairTableOptions table = new PairTableOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private InputOptions reading = new InputOptions();

  @Override
  Job toJob() {
    return new JoinJob(
        query.toQuery(),
        table.editPaths,
        table.allowUndecided,
        reading.toReadOptions(),
        output.toOutput(table.format()));
  }
}
