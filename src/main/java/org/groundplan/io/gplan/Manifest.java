package org.groundplan.io.gplan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.groundplan.site.CoordinateSystem;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Metadata;
import org.groundplan.site.Option;
import org.groundplan.site.Origin;
import org.groundplan.site.Site;
import org.groundplan.site.SiteAssumptions;
import org.groundplan.site.Step;
import org.groundplan.site.Style;
import org.groundplan.site.Symbol;

/**
 * The JSON at the head of a site file. These records are the format: they are apart from the model, so that a change to
 * the model cannot change the file by accident.
 */
record Manifest(
        String format,
        int version,
        String name,
        String unit,
        Crs system,
        List<LayerEntry> layers,
        List<StepEntry> history,
        List<OptionEntry> stated,
        List<OptionEntry> carried) {
    static final String FORMAT = "groundplan-site";
    static final int VERSION = 5;

    record Crs(String name, String wkt, int epsg) {}

    record LayerEntry(
            String name,
            String title,
            String kind,
            String data,
            boolean visible,
            double opacity,
            String hue,
            String colourBy,
            String symbol,
            String labelBy,
            int step,
            List<String> sources,
            List<RevisionEntry> revisions,
            List<OptionEntry> metadata) {

        static LayerEntry of(Layer layer, String data) {
            Style style = layer.style();
            return new LayerEntry(
                    layer.name(),
                    layer.title(),
                    LayerWriter.kind(layer.data()),
                    data,
                    style.visible(),
                    style.opacity(),
                    style.hue().name(),
                    style.colourBy(),
                    style.symbol().name(),
                    style.labelBy(),
                    layer.origin().step(),
                    layer.origin().sources(),
                    layer.origin().revisions().stream().map(RevisionEntry::of).toList(),
                    OptionEntry.of(layer.metadata()));
        }

        Layer toLayer(LayerData content) {
            Style style = new Style(visible, opacity, Hue.valueOf(hue), colourBy, Symbol.valueOf(symbol), labelBy);
            Origin origin = new Origin(
                    step,
                    sources,
                    revisions.stream().map(RevisionEntry::toRevision).toList());
            return new Layer(name, title, content, style, origin, OptionEntry.toMetadata(metadata));
        }
    }

    /** The revision of a source. The step is −1 for a source that did not exist. */
    record RevisionEntry(String source, int step) {
        static RevisionEntry of(Origin.Revision revision) {
            return new RevisionEntry(revision.source(), revision.step().orElse(-1));
        }

        Origin.Revision toRevision() {
            return new Origin.Revision(source, step < 0 ? OptionalInt.empty() : OptionalInt.of(step));
        }
    }

    record OptionEntry(String key, String text) {
        static List<OptionEntry> of(Metadata metadata) {
            return metadata.stored().stream()
                    .map(entry -> new OptionEntry(entry.key(), entry.text()))
                    .toList();
        }

        static Metadata toMetadata(List<OptionEntry> entries) {
            return Metadata.ofStored(entries.stream()
                    .map(entry -> new Option(entry.key, entry.text))
                    .toList());
        }
    }

    record InputEntry(String path, String sha256) {}

    record StepEntry(
            String analysis,
            List<OptionEntry> options,
            List<String> proposed,
            List<InputEntry> inputs,
            String summary,
            List<String> warnings,
            String version,
            List<String> made,
            FindingsEntry findings) {
        static StepEntry of(Step step) {
            return new StepEntry(
                    step.analysis(),
                    step.options().stream()
                            .map(option -> new OptionEntry(option.key(), option.text()))
                            .toList(),
                    step.proposed(),
                    step.inputs().stream()
                            .map(input -> new InputEntry(input.path(), input.sha256()))
                            .toList(),
                    step.summary(),
                    step.warnings(),
                    step.version(),
                    step.made(),
                    FindingsEntry.of(step.findings()));
        }

        Step toStep() {
            return new Step(
                    analysis,
                    options.stream()
                            .map(option -> new Option(option.key(), option.text()))
                            .toList(),
                    proposed,
                    inputs.stream()
                            .map(input -> new Step.Input(input.path(), input.sha256()))
                            .toList(),
                    summary,
                    warnings,
                    version,
                    made,
                    findings.toFindings());
        }
    }

    static Manifest of(Site site) {
        List<LayerEntry> layers = new ArrayList<>();
        for (Layer layer : site.layers()) {
            layers.add(LayerEntry.of(layer, "layers/" + layers.size() + ".bin"));
        }
        Crs system =
                new Crs(site.system().name(), site.system().wkt(), site.system().epsg());
        List<StepEntry> history = site.history().stream().map(StepEntry::of).toList();
        return new Manifest(
                FORMAT,
                VERSION,
                site.name(),
                site.unit().id(),
                system,
                layers,
                history,
                OptionEntry.of(site.assumptions().stated()),
                OptionEntry.of(site.assumptions().carried()));
    }

    Site toSite(List<Layer> content) {
        if (layers.stream().anyMatch(layer -> layer.step() >= history.size())) {
            throw new IllegalArgumentException("A layer comes from a step that is not in the history");
        }
        return new Site(
                name,
                new CoordinateSystem(system.name(), system.wkt(), system.epsg()),
                LengthUnit.ofId(unit).orElseThrow(),
                content,
                history.stream().map(StepEntry::toStep).toList(),
                new SiteAssumptions(OptionEntry.toMetadata(stated), OptionEntry.toMetadata(carried)));
    }
}
