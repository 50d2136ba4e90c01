package org.groundplan.modules.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Warp;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.Transform;
import org.groundplan.io.image.ImageFile;
import org.groundplan.io.raster.RasterRequest;
import org.groundplan.modules.common.parameters.Plausibility;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Photo;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Style;
import org.locationtech.jts.geom.Envelope;

/** Lays an aerial photograph or a scanned map under the site. */
public final class AddImage implements Analysis {
    /** The opacity of a backdrop, which is faded a little so that lines of any colour show on it. */
    static final double OPACITY = 0.8;

    private static final Parameter<Path> FILE = Parameter.of("file", "Image", Types.inputFile(List.of(ImageFile.KIND)))
            .help("A GeoTIFF; a PNG or JPEG with a world file beside it; or any of these with control points.")
            .required()
            .positional()
            .build();
    private static final Parameter<String> CREDIT = Parameter.of("credit", "Credit", Types.TEXT)
            .help("The image's source or copyright notice. It stands on every map.")
            .build();
    private static final Parameter<String> CRS = Parameter.of(
                    "crs", "Coordinate system of the image", SharedParameters.SYSTEM)
            .help("Only if it is not the site's, and the image does not say, or says it wrongly.")
            .advanced()
            .build();
    private static final Parameter<Boolean> OPAQUE = Parameter.of("opaque", "Ignore the alpha band", Types.FLAG)
            .help("For a TIFF whose band of infrared is wrongly marked as alpha.")
            .advanced()
            .build();

    @Override
    public String id() {
        return "image";
    }

    @Override
    public String title() {
        return "Add an image";
    }

    @Override
    public String summary() {
        return "Lays an aerial photograph or a scanned map under the site. It is kept in the site file.";
    }

    @Override
    public String example() {
        return "range.gplan aerial.tif";
    }

    @Override
    public String action() {
        return "Add the image";
    }

    @Override
    public Place place() {
        return Place.BACKDROP;
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, ControlPoints.LINKS, ControlPoints.TYPED, CREDIT, CRS, OPAQUE);
    }

    /** While links are being drawn the image stays where it was first laid, since they start from there. */
    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Plausibility checks = new Plausibility(findings);
        ImageFile image = read(site, arguments, checks, progress);
        Warp rough = rough(site, image);
        ControlPoints points = new ControlPoints(arguments, rough, image.pixels());
        boolean placed = points.size() == 0 ? image.toGround().isPresent() : points.size() >= 2;
        if (placed && !arguments.has(ControlPoints.LINKS)) {
            return Optional.of(add(site, arguments, image, checks, findings));
        }
        if (placed) {
            points.fit(findings);
        }
        return Optional.of(findings.build(
                with(site, image.placed(rough::apply, ""), arguments),
                "The image is not yet in its place. "
                        + (placed
                                ? "Add it to move it by the " + points.size() + " control points."
                                : "Give it at least two control points.")));
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        progress.advance("Reading " + InputFiles.name(arguments.get(FILE)), Double.NaN);
        Outcome.Builder findings = Outcome.builder();
        Plausibility checks = new Plausibility(findings);
        return add(site, arguments, read(site, arguments, checks, progress), checks, findings);
    }

    private static ImageFile read(Site site, Arguments arguments, Plausibility checks, Progress progress) {
        // Control points are in the site's system, so the image's own is then not read.
        boolean byPoints = arguments.has(ControlPoints.LINKS) || arguments.has(ControlPoints.TYPED);
        Optional<Crs> given = byPoints
                ? Optional.of(Crs.of(site))
                : arguments.find(CRS).map(text -> SharedParameters.system(text, site));
        RasterRequest request = new RasterRequest(given, Optional.of(Crs.of(site)), checks::doubt, progress);
        return ImageFile.read(arguments.get(FILE), arguments.isOn(OPAQUE), request);
    }

    private static Outcome add(
            Site given, Arguments arguments, ImageFile image, Plausibility checks, Outcome.Builder findings) {
        String name = InputFiles.name(arguments.get(FILE));
        ControlPoints points = new ControlPoints(arguments, rough(given, image), image.pixels());
        if (points.size() == 1 || (points.size() == 0 && image.toGround().isEmpty())) {
            throw new InputException(name + " needs a world file beside it, or at least two control points (--point).");
        }
        Site site = given;
        UnaryOperator<Locations> toSite;
        if (points.size() > 0) {
            toSite = points.fit(findings)::apply;
        } else {
            Warp toGround = image.toGround().orElseThrow();
            Envelope own = toGround.apply(Warp.lattice(image.pixels())).envelope();
            Optional<Crs> stated = image.crs();
            if (stated.isPresent() && site.isUnplaced()) {
                site = AreaFile.adopt(site, AreaFile.planeSystem(stated.get(), own, findings), findings);
            }
            if (stated.isEmpty() && !site.system().isLocal()) {
                findings.warn(name
                        + " does not say its coordinate system in a form that can be read, so it was taken to be the site's."
                        + " If it is not, give it (--crs).");
            }
            Transform transform = Transform.between(stated.orElse(Crs.of(site)), Crs.of(site), own);
            transform.passNote(findings::warn);
            toSite = pixels -> transform.apply(toGround.apply(pixels));
            checks.coordinateSystem(
                    transform, site, toSite.apply(Warp.lattice(image.pixels())).envelope());
            checks.show();
        }
        Photo photo = image.placed(toSite, arguments.find(CREDIT).orElse(""));
        if (Layers.hasBoundary(site)
                && !photo.envelope().intersects(Layers.extent(site).getEnvelopeInternal())) {
            throw new InputException(
                    name + " lies off the site. Check its coordinate system (--crs), or its control points.");
        }
        if (image.stride() > 1) {
            findings.warn("The image is very large, so only one pixel in " + image.stride()
                    + " each way is kept. Crop it to keep them all.");
        }
        double pixel = 1 / photo.warp().scale();
        return findings.figure("pixel", "Size of a pixel", pixel, Quantity.LENGTH)
                .build(
                        with(site, photo, arguments),
                        "Laid " + name + " under the site, with pixels of " + Quantity.LENGTH.format(pixel, site.unit())
                                + ".");
    }

    private static Warp rough(Site site, ImageFile image) {
        Envelope ground = Layers.extent(site).getEnvelopeInternal();
        return ControlPoints.rough(image.pixels(), ground.isNull() ? new Envelope(0, 5000, 0, 4000) : ground);
    }

    /**
     * The site with a photo as a layer. The photo replaces a layer from the same file, and is otherwise added under a
     * free name.
     */
    private static Site with(Site site, Photo photo, Arguments arguments) {
        Path file = arguments.get(FILE);
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? "image" : "image-" + number)
                .filter(free -> !site.has(free)
                        || site.require(free).metadata().find(ResultKeys.FILE).equals(Optional.of(file.toString())))
                .findFirst()
                .orElseThrow();
        // The image is decoded here, so that the window's thread need not wait for it.
        photo.levels();
        return site.with(Layer.of(name, InputFiles.name(file), photo, Hue.GREY)
                .with(ResultKeys.FILE, file.toString())
                .withStyle(Style.of(Hue.GREY).withOpacity(OPACITY)));
    }
}
