package org.groundplan.modules.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.io.export.ExportFormat;
import org.groundplan.io.export.LayerExport;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.site.AssumptionTable;
import org.groundplan.site.Backdrop;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;

/** Writes a layer to a file. */
public final class Export implements Analysis {
    private static final Parameter<String> LAYER = Parameter.of(
                    "layer", "Layer", Types.layer(layer -> !(layer.data() instanceof Backdrop)))
            .help("What to write. The site's assumptions can be written as a table too.")
            .required()
            .positional()
            .suggest(site -> Stream.of(
                            Layers.REGIONS,
                            Layers.ESTIMATE,
                            Layers.NEW_SAMPLES,
                            Layers.DIG_LIST,
                            Layers.TRANSECTS,
                            Layers.PLAN,
                            Layers.SAMPLES,
                            Layers.BOUNDARY)
                    .filter(name -> site.layer(name)
                            .filter(layer -> !LayerExport.isEmpty(layer.data()))
                            .isPresent())
                    .max(Comparator.comparingInt(
                            name -> site.require(name).origin().step())))
            .build();
    private static final Parameter<String> FORMAT = Parameter.of(
                    "format",
                    "Format",
                    Types.lengthy(
                            Types.text("EXTENSION", new Editor.Dependent(Export::formats, "As the file's name says"))))
            .help("Such as gpx. The file's name is given this extension.")
            .build();
    private static final Parameter<Integer> DECIMALS = Parameter.of(
                    "decimals", "Decimals of X and Y", Types.integer(0, 15))
            .help("In a CSV table. By default, a crew's places and lines get 3, and all else every digit.")
            .advanced()
            .build();
    private static final Parameter<Path> FILE = Parameter.of(
                    "file", "File", Types.outputFile(kinds(List.of(ExportFormat.values()))))
            .help("With no format chosen, its extension decides: " + extensions(List.of(ExportFormat.values()))
                    + ". A dig list can also be a sheet to print, as .pdf or .html.")
            .required()
            .positional()
            .build();

    @Override
    public String id() {
        return "export";
    }

    @Override
    public String title() {
        return "Export";
    }

    @Override
    public String summary() {
        return "Writes a layer to a file for a GIS or a spreadsheet.";
    }

    @Override
    public String example() {
        return "range.gplan regions regions.shp";
    }

    @Override
    public Place place() {
        return Place.EXPORT;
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
        return List.of(LAYER, FORMAT, FILE, DECIMALS);
    }

    @Override
    public List<Editor.FileKind> fileKinds(Parameter<?> parameter, Arguments arguments) {
        return chosenKind(arguments).map(List::of).orElseGet(() -> kinds(arguments));
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Layer layer = layer(arguments).orElseGet(() -> site.require(arguments.get(LAYER)));
        Path file = file(arguments);
        Outcome.Builder findings = cautions(site, layer);
        progress.advance("Writing " + InputFiles.name(file), Double.NaN);
        LayerExport export = new LayerExport(site, layer);
        if (DigSheet.isAskedFor(layer, file)) {
            DigSheet.write(site, layer, file, findings, progress);
        } else if (format(layer, file) == ExportFormat.CSV) {
            CrewTable.write(export.table(), site, layer, arguments.find(DECIMALS), file, findings);
        } else {
            export.write(format(layer, file), file).forEach(findings::warn);
        }
        return findings.note("file", "File", file.toString())
                .build(site, "Wrote " + export.describe() + " of \"" + layer.title() + "\" to " + file + ".");
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        Layer layer = layer(arguments).orElseGet(() -> site.require(arguments.get(LAYER)));
        Outcome.Builder findings = cautions(site, layer);
        String sentence = "\"" + layer.title() + "\" has " + new LayerExport(site, layer).describe() + ".";
        Optional<String> extension = arguments.has(FILE)
                ? Optional.of(InputFiles.extension(file(arguments)))
                : chosenKind(arguments).map(kind -> kind.extensions().get(0));
        if (site.system().isLocal()
                && extension
                        .flatMap(ExportFormat::ofExtension)
                        .filter(ExportFormat::isInDegrees)
                        .isPresent()) {
            throw LayerExport.notPlaced();
        }
        if (arguments.has(FILE)) {
            Path file = file(arguments);
            sentence += " It will be written to " + InputFiles.name(file) + ", in this format: "
                    + (DigSheet.isAskedFor(layer, file)
                            ? "dig sheet"
                            : format(layer, file).label()) + ".";
            if (Files.exists(file)) {
                findings.warn(InputFiles.name(file) + " exists, and will be replaced.");
            }
        }
        return Optional.of(findings.build(site, sentence));
    }

    private static Outcome.Builder cautions(Site site, Layer layer) {
        Outcome.Builder findings = Outcome.builder().warnIfOutOfDate(site, layer);
        return LayerExport.isEmpty(layer.data())
                ? findings.doubtful().warn("\"" + layer.title() + "\" is empty, so its file holds nothing.")
                : findings;
    }

    /** The file that was named, with the extension of the chosen format in place of that of another. */
    private static Path file(Arguments arguments) {
        Path file = arguments.get(FILE);
        return chosenKind(arguments)
                .map(kind -> OutputFiles.withExtension(
                        file,
                        kind.extensions(),
                        kinds(arguments).stream()
                                .flatMap(each -> each.extensions().stream())
                                .toList()))
                .orElse(file);
    }

    private static Optional<Editor.FileKind> chosenKind(Arguments arguments) {
        return arguments.find(FORMAT).map(text -> {
            String extension = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
            return kinds(arguments).stream()
                    .filter(kind -> kind.extensions().contains(extension))
                    .findFirst()
                    .orElseThrow(() -> FORMAT.invalid("For this layer it must be "
                            + Words.list(
                                    formats(arguments).stream()
                                            .map(Editor.Choice::text)
                                            .toList(),
                                    "or") + "."));
        });
    }

    private static List<Editor.Choice> formats(Arguments arguments) {
        return kinds(arguments).stream()
                .map(kind -> new Editor.Choice(
                        kind.extensions().get(0),
                        kind.label() + " (." + kind.extensions().get(0) + ")"))
                .toList();
    }

    /** The formats that suit the chosen layer. */
    private static List<Editor.FileKind> kinds(Arguments arguments) {
        Optional<Layer> layer = layer(arguments).or(() -> arguments.find(LAYER).map(arguments.site()::require));
        List<Editor.FileKind> usual = kinds(layer.map(Layer::data)
                .map(LayerExport::formatsFor)
                .filter(formats -> !formats.isEmpty())
                .orElse(List.of(ExportFormat.values())));
        return layer.filter(DigSheet::suits).isPresent()
                ? Stream.concat(DigSheet.KINDS.stream(), usual.stream()).toList()
                : usual;
    }

    private static Optional<Layer> layer(Arguments arguments) {
        Site site = arguments.site();
        return arguments
                .find(LAYER)
                .flatMap(name -> site.layer(name)
                        .or(() -> AssumptionTable.asLayer(site)
                                .filter(table -> table.name().equals(name))));
    }

    private static ExportFormat format(Layer layer, Path file) {
        List<ExportFormat> fitting = LayerExport.formatsFor(layer.data());
        if (fitting.isEmpty()) {
            throw LAYER.invalid("A backdrop is exported with the map, as a picture or in a report.");
        }
        return ExportFormat.of(file)
                .filter(fitting::contains)
                .orElseThrow(() -> FILE.invalid("For \"" + layer.title() + "\", its name must end in "
                        + extensions(fitting) + (DigSheet.suits(layer) ? ", or for a sheet in .pdf or .html." : ".")));
    }

    private static String extensions(List<ExportFormat> formats) {
        return Words.list(
                formats.stream().map(format -> "." + format.extensions().get(0)).toList(), "or");
    }

    private static List<Editor.FileKind> kinds(List<ExportFormat> formats) {
        return formats.stream()
                .map(format -> new Editor.FileKind(format.label(), format.extensions()))
                .toList();
    }
}
