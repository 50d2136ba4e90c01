package org.groundplan.io.gplan;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Limits;
import org.groundplan.io.file.Archive;
import org.groundplan.site.Findings;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Photo;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Symbol;
import org.groundplan.site.Tracks;

/** The layout of a site file: a zip of manifest.json and one binary entry for each layer. See docs/files.md. */
final class SiteArchive {
    private static final String MANIFEST = "manifest.json";
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    private SiteArchive() {}

    static void write(Site site, OutputStream out) throws IOException {
        Manifest manifest = Manifest.of(site);
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            for (int i = 0; i < site.layers().size(); i++) {
                LayerData data = site.layers().get(i).data();
                // Measured coordinates hardly shrink, and trying takes most of a large site's saving time.
                zip.setLevel(
                        data instanceof Tracks || data instanceof Points || data instanceof Photo
                                ? Deflater.NO_COMPRESSION
                                : Deflater.BEST_SPEED);
                ZipEntry entry = new ZipEntry(manifest.layers().get(i).data());
                zip.putNextEntry(entry);
                LayerWriter.write(data, zip);
                zip.closeEntry();
                if (entry.getSize() > Limits.UNPACKED_BYTES) {
                    throw new InputException(
                            "The layer \"" + site.layers().get(i).title()
                                    + "\" takes more than 2 GB, which is the limit for a site file, so the site was not saved. Thin the data out, or divide the site.");
                }
            }
        }
    }

    static Site read(Path file) {
        String name = InputFiles.name(file);
        try (Archive archive = Archive.ofLargeEntries(file)) {
            Manifest manifest = manifest(archive, name);
            List<Layer> layers = new ArrayList<>();
            for (Manifest.LayerEntry entry : manifest.layers()) {
                layers.add(entry.toLayer(LayerReader.read(entry.kind(), archive.read(entry.data()))));
            }
            Site site = manifest.toSite(layers);
            return manifest.version() < 4 ? TypedResults.migrate(site) : site;
        } catch (InputException e) {
            throw e;
        } catch (JsonProcessingException | RuntimeException e) {
            throw new InputException(name + " is damaged: its content does not hold together. Open a backup of it.", e);
        } catch (IOException e) {
            throw new InputException(
                    name + " is damaged, or is not a Groundplan site file (" + InputFiles.reason(e) + ").", e);
        }
    }

    private static Manifest manifest(Archive archive, String name) throws IOException {
        JsonNode tree = JSON.readTree(archive.read(MANIFEST));
        if (!tree.path("format").asText().equals(Manifest.FORMAT)) {
            throw new InputException(name + " is not a Groundplan site file.");
        }
        long version = tree.path("version").asLong();
        if (version > Manifest.VERSION) {
            throw new InputException(name + " was saved by a newer Groundplan (format version " + version
                    + "; this one reads up to " + Manifest.VERSION + "). Update Groundplan to open it.");
        }
        if (version < 3) {
            tree.path("history").forEach(step -> addFindings((ObjectNode) step));
        }
        if (version < 4) {
            addEmptyMetadata((ObjectNode) tree);
        }
        return JSON.treeToValue(tree, Manifest.class);
    }

    /** Before version 4 there were no metadata, symbols or assumptions. {@link TypedResults} fills them in from the history. */
    private static void addEmptyMetadata(ObjectNode manifest) {
        manifest.putArray("stated");
        manifest.putArray("carried");
        for (JsonNode entry : manifest.path("layers")) {
            ObjectNode layer = (ObjectNode) entry;
            layer.put("symbol", Symbol.STANDARD.name()).put("labelBy", "").putArray("revisions");
            layer.putArray("metadata");
        }
    }

    /** Before version 3, a step kept only its sentence and its warnings. */
    private static void addFindings(ObjectNode step) {
        step.put("version", "").putArray("made");
        step.putArray("proposed");
        step.set("findings", JSON.valueToTree(FindingsEntry.of(Findings.NONE)));
    }
}
