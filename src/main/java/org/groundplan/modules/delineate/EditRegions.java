package org.groundplan.modules.delineate;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.RowRanges;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/** Changes the delineated regions by hand. The map's drawing tools go through it. */
public final class EditRegions implements Analysis {
    private static final Parameter<Geometry> ADD = Parameter.of("add", "Add this ground", GeometryTypes.POLYGON)
            .help("A polygon in well-known text. Regions that it touches become one.")
            .build();
    private static final Parameter<Geometry> CUT = Parameter.of("cut", "Cut out this ground", GeometryTypes.POLYGON)
            .help("A polygon in well-known text. Drawn round a whole region, it removes that.")
            .build();

    private static final ValueType<BitSet> NUMBERS =
            Types.of("N,N", new Editor.Text(), RowRanges::parse, RowRanges::format);
    private static final Parameter<BitSet> DELETE = Parameter.of("delete", "Delete these regions", NUMBERS)
            .help("Their numbers, which are not used again.")
            .build();
    private static final Parameter<BitSet> MERGE = Parameter.of("merge", "Merge these regions", NUMBERS)
            .help("Two or more numbers. They become one region with the lowest, and no ground is added between them.")
            .build();
    private static final Parameter<Integer> RENAME = Parameter.of(
                    "rename", "Rename this region", Types.integer(1, 10_000_000))
            .help("Its number.")
            .build();
    private static final Parameter<String> NAME = Parameter.of("name", "Its new name", Types.TEXT)
            .help("By default, the region loses its name.")
            .onlyIf(arguments -> arguments.has(RENAME))
            .build();

    @Override
    public String id() {
        return "edit-regions";
    }

    @Override
    public String title() {
        return "Edit regions";
    }

    @Override
    public String summary() {
        return "Renames, merges or deletes delineated regions, adds ground to them, or cuts it out. The others keep their numbers.";
    }

    @Override
    public String example() {
        return "range.gplan --cut 'POLYGON ((0 0, 300 0, 300 200, 0 0))'";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.REGIONS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ADD, CUT, DELETE, MERGE, RENAME, NAME);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        if (Stream.of(ADD, CUT, DELETE, MERGE, RENAME).noneMatch(arguments::has)) {
            throw new InputException(
                    "Give ground to add (--add) or to cut out (--cut), or regions to change (--delete, --merge, --rename).");
        }
        Layer layer = site.require(Layers.REGIONS);
        Outcome.Builder findings = Outcome.builder().warnIfOutOfDate(site, layer);
        NumberedRegions regions = new NumberedRegions(site, layer);
        arguments.find(ADD).map(Shapes::repaired).ifPresent(shape -> {
            Geometry onSite = Layers.hasBoundary(site) ? Shapes.intersection(shape, Layers.extent(site)) : shape;
            if (onSite.isEmpty()) {
                throw ADD.invalid("It lies outside the site.");
            }
            regions.add(onSite);
        });
        arguments.find(CUT).map(Shapes::repaired).ifPresent(shape -> {
            if (!regions.cut(shape)) {
                throw CUT.invalid("It touches no region.");
            }
        });
        numbers(DELETE, arguments, regions).forEach(regions::delete);
        List<Integer> merged = numbers(MERGE, arguments, regions);
        if (merged.size() == 1) {
            throw MERGE.invalid("Give two or more regions, like 2,3.");
        } else if (merged.size() > 1) {
            regions.merge(merged);
        }
        arguments
                .find(RENAME)
                .ifPresent(number -> regions.rename(
                        known(RENAME, number, regions),
                        arguments.find(NAME).orElse("").strip()));
        Layer edited =
                regions.layer(findings).withOrigin(layer.origin().edited()).shown();
        if (!layer.metadata().isOn(ResultKeys.HAND_EDITED)) {
            edited = edited.qualified("edited by hand")
                    .with(ResultKeys.HAND_EDITED, true)
                    .with(ResultKeys.EDITED_FROM, layer.origin().step());
        }
        return findings.extended(LayerKey.REGIONS)
                .build(
                        site.with(edited),
                        "Edited by hand to " + Numbers.count(regions.all().size(), "region") + " of "
                                + RegionLayer.extent(regions.all(), site) + ".");
    }

    private static List<Integer> numbers(Parameter<BitSet> parameter, Arguments arguments, NumberedRegions regions) {
        return arguments.find(parameter).stream()
                .flatMapToInt(BitSet::stream)
                .mapToObj(index -> known(parameter, index + 1, regions))
                .toList();
    }

    private static int known(Parameter<?> parameter, int number, NumberedRegions regions) {
        if (!regions.has(number)) {
            throw parameter.invalid("There is no region " + number + ".");
        }
        return number;
    }
}
