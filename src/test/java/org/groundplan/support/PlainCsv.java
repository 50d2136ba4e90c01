package org.groundplan.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groundplan.geometry.Locations;

/** A table with a header and no quoting, read without any of the product's code. */
public record PlainCsv(List<String> header, List<List<String>> rows) {
    /** Reads a file with commas between its fields. */
    public static PlainCsv read(Path file) {
        try {
            List<List<String>> lines = Files.readAllLines(file).stream()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            return new PlainCsv(lines.get(0), lines.subList(1, lines.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int size() {
        return rows.size();
    }

    public double[] column(String name) {
        assertThat(header).contains(name);
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(header.indexOf(name))))
                .toArray();
    }

    /** The columns x and y. */
    public Locations locations() {
        return Locations.of(column("x"), column("y"));
    }
}
