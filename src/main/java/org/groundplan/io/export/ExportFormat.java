package org.groundplan.io.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groundplan.core.InputFiles;
import org.groundplan.site.Areas;
import org.groundplan.site.Backdrop;
import org.groundplan.site.LayerData;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;

/** The formats that a layer can be written in. */
public enum ExportFormat {
    GEOTIFF("GeoTIFF", "tif", "tiff"),
    SHAPEFILE("Shapefile", "shp"),
    ZIPPED_SHAPEFILE("Zipped shapefile", "zip"),
    GEOPACKAGE("GeoPackage", "gpkg"),
    GEOJSON("GeoJSON file", "geojson", "json"),
    KML("KML file", "kml", "kmz"),
    GPX("GPX file", "gpx"),
    DXF("DXF drawing", "dxf"),
    ASCII_GRID("ESRI ASCII grid", "asc"),
    CSV("CSV table", "csv"),
    GEOEAS("GeoEAS file", "dat", "gsl", "out"),
    COG("VSP course-over-ground file", "cog");

    private final String label;
    private final String extensions;

    ExportFormat(String label, String... extensions) {
        this.label = label;
        this.extensions = String.join(" ", extensions);
    }

    /** The format that a file's extension names. */
    public static Optional<ExportFormat> of(Path file) {
        return ofExtension(InputFiles.extension(file));
    }

    /** The format with an extension, which is given in lower case and without the dot. */
    public static Optional<ExportFormat> ofExtension(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extensions().contains(extension))
                .findFirst();
    }

    /** Whether it holds longitudes and latitudes, and not the site's coordinates. */
    public boolean isInDegrees() {
        return this == GEOJSON || this == KML || this == GPX;
    }

    public String label() {
        return label;
    }

    /** Its extensions without the dot, the usual one first. */
    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** Whether it can hold this kind of data. */
    public boolean holds(LayerData data) {
        return !(data instanceof Backdrop)
                && switch (this) {
                    case GEOTIFF, ASCII_GRID -> data instanceof Surface;
                    case SHAPEFILE, ZIPPED_SHAPEFILE, GEOPACKAGE, GEOJSON, KML -> !(data instanceof Table);
                    case GPX, DXF -> !(data instanceof Table || data instanceof Surface);
                    case COG -> data instanceof Tracks;
                    case GEOEAS -> !(data instanceof Areas);
                    case CSV -> true;
                };
    }
}
