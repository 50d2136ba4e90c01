package org.groundplan.modules.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.io.document.Block;
import org.groundplan.io.document.DocumentFormat;
import org.groundplan.io.document.Paper;
import org.groundplan.render.Picture;
import org.groundplan.render.TileSource;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Envelope;

/** A dig list on paper: a map, and a row for each anomaly with room for the crew's result. */
final class DigSheet {
    static final List<Editor.FileKind> KINDS = List.of(
            new Editor.FileKind("Dig sheet to print", List.of("pdf")),
            new Editor.FileKind("Dig sheet as a web page", List.of("html", "htm")));

    private DigSheet() {}

    static boolean suits(Layer layer) {
        return layer.usualName().equals(Layers.DIG_LIST) && layer.data() instanceof Points;
    }

    static boolean isAskedFor(Layer layer, Path file) {
        return suits(layer) && KINDS.stream().anyMatch(kind -> kind.extensions().contains(InputFiles.extension(file)));
    }

    static void write(Site site, Layer layer, Path file, Outcome.Builder findings, Progress progress) {
        Paper paper = new Paper(
                "Dig list: " + site.name(),
                site.name() + ", dig list",
                !site.unit().isMetric(),
                blocks(site, layer));
        DocumentFormat.of(file).orElseThrow().write(paper, file, findings::warn, progress);
    }

    private static List<Block> blocks(Site site, Layer layer) {
        Points digs = (Points) layer.data();
        // The crew must not see what it is expected to find, so the map has no densities, regions or seeded items.
        List<Layer> drawn = site.layers().stream()
                .filter(each -> each.name().equals(layer.name())
                        || List.of(Layers.BOUNDARY, Layers.NO_GO).contains(each.name()))
                .map(Layer::shown)
                .toList();
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Block.Title(1, "Dig list: " + site.name()),
                        Block.Prose.plain(
                                SiteSurvey.anomalies(digs.size()) + ", in walking order. The coordinates are in "
                                        + site.unit().label()
                                        + " (" + site.system().label()
                                        + "). Dig every one, and note why if one cannot be dug. The order takes"
                                        + " straight lines, and is no safe route."),
                        new Block.Prose(
                                Block.Tone.ASIDE,
                                "Results.",
                                "UXO, DMM or MEC (explosive hazards); MD (munitions debris); RRD (range-related"
                                        + " debris); CD (cultural debris); geology; no contact; seed. Write the unit of each depth.")));
        site.staleness(layer)
                .ifPresent(why -> blocks.add(new Block.Prose(
                        Block.Tone.WARNING,
                        "Out of date.",
                        Words.capitalised(why.describe()) + " since this list was drawn.")));
        blocks.add(new Block.Pictures(
                List.of(Picture.of(site.withLayers(drawn), "Where to dig", new Envelope(), TileSource.NONE))));
        blocks.add(rows(digs));
        return blocks;
    }

    private static Block rows(Points digs) {
        List<Block.Field> fields = List.of(
                new Block.Field("No.", Block.Setting.NUMBER),
                new Block.Field("ID", Block.Setting.TEXT),
                new Block.Field("X", Block.Setting.NUMBER),
                new Block.Field("Y", Block.Setting.NUMBER),
                new Block.Field("Result", Block.Setting.BLANK),
                new Block.Field("Type", Block.Setting.BLANK),
                new Block.Field("Depth", Block.Setting.BLANK));
        List<List<String>> rows = IntStream.range(0, digs.size())
                .mapToObj(i -> List.of(
                        String.valueOf(i + 1),
                        digs.attributes().column("id").text(i),
                        String.format(Locale.ROOT, "%.2f", digs.locations().x(i)),
                        String.format(Locale.ROOT, "%.2f", digs.locations().y(i)),
                        "",
                        "",
                        ""))
                .toList();
        return new Block.Rows("Anomalies to dig", fields, rows);
    }
}
