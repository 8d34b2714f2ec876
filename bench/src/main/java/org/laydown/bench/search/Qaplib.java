package org.laydown.bench.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder of QAPLIB instances with its best-known.tsv: name, size, value, proved, sets. */
record Qaplib(List<Entry> entries) {
  record Entry(String name, Path file, double best, List<String> sets) {
    /** How far a cost is above the best known, in percent. */
    double gap(double cost) {
      return 100 * (cost - best) / best;
    }
  }

  static Qaplib read(Path folder) throws IOException {
    return new Qaplib(
        Files.readAllLines(folder.resolve("best-known.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .map(
                cells ->
                    new Entry(
                        cells[0],
                        folder.resolve(cells[0] + ".dat"),
                        Double.parseDouble(cells[2]),
                        List.of(cells[4].split(",", -1))))
            .toList());
  }

  List<Entry> set(String name) {
    return entries.stream().filter(entry -> entry.sets().contains(name)).toList();
  }

  Entry named(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).findAny().orElseThrow();
  }
}
