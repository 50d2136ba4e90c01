package org.groundplan.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.io.document.PngOutput;
import org.groundplan.render.Picture;
import org.groundplan.site.Chart;
import org.groundplan.site.Layer;
import org.groundplan.site.Site;

/** Writes the map, or a chart of the history, as a picture for print. */
public final class SavePicture implements Analysis {
    private static final Parameter<Path> FILE = Parameter.of("file", "File", Types.outputFile(PngOutput.KINDS))
            .help("A .png file.")
            .required()
            .positional()
            .build();
    private static final Parameter<String> CHART = Parameter.of(
                    "chart", "Chart", Types.text("TITLE", new Editor.Suggested()))
            .help("The title of a chart that a step has made. By default, the picture is of the map.")
            .build();
    private static final Parameter<String> LAYERS = Parameter.of(
                    "layer",
                    "Layers",
                    Types.layer(layer -> !layer.data().envelope().isNull()))
            .help("Those to draw, with the boundary. By default, they are those that are shown.")
            .repeated()
            .onlyIf(arguments -> !arguments.has(CHART))
            .build();
    private static final Parameter<Integer> RESOLUTION = Parameter.of("dpi", "Dots an inch", Types.integer(72, 600))
            .help("The picture is a little over seven inches wide.")
            .byDefault(String.valueOf(PngOutput.PRINT))
            .build();

    @Override
    public String id() {
        return "picture";
    }

    @Override
    public String title() {
        return "Save a picture";
    }

    @Override
    public String summary() {
        return "Writes the map with its legend, or a chart, as a PNG file for print.";
    }

    @Override
    public String example() {
        return "range.gplan map.png --layer estimate --layer regions";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.ANY_LAYER);
    }

    @Override
    public Effect effect() {
        return Effect.NONE;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, CHART, LAYERS, RESOLUTION);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Path file = arguments.get(FILE);
        if (!InputFiles.extension(file).equals("png")) {
            throw FILE.invalid("Its name must end in .png.");
        }
        Outcome.Builder findings = Outcome.builder();
        Picture picture = arguments
                .find(CHART)
                .map(title -> Picture.of(chart(site, title), site.unit(), Picture.PAGE_WIDTH))
                .orElseGet(() -> map(site, arguments.all(LAYERS), findings));
        return findings.note("file", "File", file.toString())
                .build(site, PngOutput.write(picture, arguments.get(RESOLUTION), file));
    }

    /**
     * The latest chart in the history with a title, ignoring case.
     *
     * @throws ParameterException if there is none
     */
    private static Chart chart(Site site, String title) {
        List<Chart> charts = site.history().stream()
                .flatMap(step -> step.findings().charts().stream())
                .toList();
        List<String> titles = charts.stream()
                .map(chart -> "\"" + chart.title() + "\"")
                .distinct()
                .toList();
        return charts.stream()
                .filter(chart -> ChartTitles.matches(chart.title(), title))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> CHART.invalid(
                        titles.isEmpty()
                                ? "No step has made a chart."
                                : "The site's charts are " + Words.list(titles, "and") + "."));
    }

    private static Picture map(Site site, List<String> wanted, Outcome.Builder findings) {
        Set<String> names =
                wanted.stream().map(name -> site.require(name).name()).collect(Collectors.toSet());
        Predicate<Layer> chosen = layer -> names.isEmpty() ? layer.style().visible() : names.contains(layer.name());
        site.layers().stream().filter(chosen).forEach(layer -> findings.warnIfOutOfDate(site, layer));
        return Maps.of(site, site.name(), chosen);
    }
}
