package org.groundplan.modules.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Failures;
import org.groundplan.core.InputException;
import org.groundplan.geometry.Locations;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.survey.Placement;
import org.groundplan.io.survey.XyColumns;
import org.groundplan.io.table.ColumnNames;
import org.groundplan.io.table.Row;
import org.groundplan.io.table.TableFile;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Envelope;

/** The files of one import: how each is read, and where its points land. */
final class Sources {
    private static final int PREVIEW_ROWS = 5;

    private final Arguments arguments;
    private final Outcome.Builder findings;
    private final Map<Path, TableFile> tables = new HashMap<>();
    private final Optional<Crs> declared;
    private int shown;

    Sources(Arguments arguments, Outcome.Builder findings) {
        this.arguments = arguments;
        this.findings = findings;
        declared = arguments.find(ImportParameters.CRS).map(Crs::named);
    }

    TableFile table(Path file) {
        return tables.computeIfAbsent(file, path -> TableFile.open(path, ImportParameters.hints(arguments)));
    }

    /** The columns that the user named or, in a file that lacks them while another has them, those detected. */
    XyColumns columns(Path file, Site site) {
        TableFile table = table(file);
        if (arguments.has(ImportParameters.X) != arguments.has(ImportParameters.Y)) {
            throw (arguments.has(ImportParameters.X) ? ImportParameters.Y : ImportParameters.X)
                    .invalid("Name both columns, or neither.");
        }
        boolean named = arguments.has(ImportParameters.X)
                && (hasNamedColumns(file)
                        || ImportParameters.files(arguments).stream().noneMatch(this::hasNamedColumns));
        return named
                ? XyColumns.named(table, arguments.get(ImportParameters.X), arguments.get(ImportParameters.Y))
                : XyColumns.detect(
                        table,
                        placement(site),
                        !arguments.all(ImportParameters.COG).contains(file));
    }

    Placement placement(Site site) {
        return new Placement(site, declared);
    }

    /** A file's points in the site's system. */
    Locations place(Locations points, Path file, XyColumns columns, Site site) {
        TableFile table = table(file);
        String name = table.columns().get(columns.x());
        if (declared.isEmpty() && ColumnNames.statesOtherUnit(name, site.unit())) {
            findings.warn(table.name() + ": the column \"" + name + "\" was read as "
                    + site.unit().label() + ", the site's unit.");
        }
        return placement(site).place(points, columns.degrees(), table.name(), findings::warn);
    }

    /** An empty site on a local grid takes the system of its first data, if that leaves the meaning of its lengths. */
    Site adoptSystem(Site site) {
        Path first = ImportParameters.files(arguments).get(0);
        if (!site.system().isLocal() || !site.envelope().isNull()) {
            return site;
        }
        XyColumns columns = columns(first, site);
        Envelope where = columns.sample(table(first)).envelope();
        Optional<Crs> own = declared.or(() -> Optional.of(Crs.WGS84).filter(degrees -> columns.degrees()));
        if (own.isEmpty() || where.isNull()) {
            return site;
        }
        Crs plane = own.get().geographic() ? Crs.utm(where.centre().x, where.centre().y) : own.get();
        LengthUnit unit = plane.unit()
                .filter(its -> its.isMetric() == site.unit().isMetric())
                .orElseThrow(() -> new InputException(
                        "The site is a local grid in " + site.unit().label() + ", and cannot take on "
                                + plane.system().label() + ". Make the site with a coordinate system (new --crs)."));
        findings.warn("The site had no coordinate system, and is now in "
                + plane.system().label() + ".");
        return site.withSystem(plane.system(), unit);
    }

    /** Adds a file's first rows to the findings, with the columns of the coordinates marked if they are known. */
    void show(Path file, Site site) {
        TableFile table = table(file);
        Stream.of(
                        ImportParameters.X,
                        ImportParameters.Y,
                        ImportParameters.VALUE,
                        ImportParameters.DEPTH,
                        ImportParameters.LINE)
                .forEach(parameter -> findings.choices(parameter, table.columns()));
        findings.choices(ImportParameters.ENCODING, List.of("UTF-8", "UTF-16LE", "windows-1252"));
        XyColumns xy = new XyColumns(-1, -1, false);
        try {
            xy = columns(file, site);
        } catch (InputException unclear) {
            findings.warn(Failures.describe(unclear));
        }
        List<Row> rows = table.sampleData().stream().limit(PREVIEW_ROWS).toList();
        List<Column> columns = new ArrayList<>();
        for (String name : table.columns()) {
            int column = columns.size();
            String role = column == xy.x() ? " → X" : column == xy.y() ? " → Y" : "";
            columns.add(Column.ofTexts(
                    name,
                    name + role,
                    rows.stream().map(row -> row.field(column)).toList()));
        }
        findings.table("file" + ++shown, table.name() + ": " + table.describe(), new Table(rows.size(), columns));
    }

    private boolean hasNamedColumns(Path file) {
        return Stream.of(ImportParameters.X, ImportParameters.Y)
                .allMatch(axis -> table(file).find(arguments.get(axis)).isPresent());
    }
}
