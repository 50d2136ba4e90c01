package org.groundplan.modules;

import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/** Which part of a site with nuisance areas is analysed. */
public enum Scope {
    WITHOUT_NUISANCE("All but the nuisance areas"),
    NUISANCE_ONLY("The nuisance areas alone"),
    EVERYTHING("The whole site");

    public static final Parameter<Scope> PARAMETER = Parameter.of(
                    "ground", "Ground to analyse", Types.choice(Scope.class, scope -> scope.label))
            .help(
                    "For a site with nuisance areas, such as roads, whose tracks and anomalies are left out or analysed apart.")
            .byDefault("without-nuisance")
            .onlyIf(arguments ->
                    !Layers.areas(arguments.site(), Layers.NUISANCE).shapes().isEmpty())
            .advanced()
            .build();

    private final String label;

    Scope(String label) {
        this.label = label;
    }

    /** The scope with which a layer was made. */
    public static Scope of(Site site, String layer) {
        return site.stepOf(layer)
                .flatMap(step -> step.option(PARAMETER.key()))
                .map(text -> PARAMETER.type().parse(text, site.unit()))
                .orElse(WITHOUT_NUISANCE);
    }

    /** That ground. */
    public Geometry on(Site site) {
        Geometry extent = Layers.extent(site);
        Geometry nuisance = Layers.areas(site, Layers.NUISANCE).union();
        if (this == EVERYTHING || nuisance.isEmpty()) {
            return extent;
        }
        Geometry ground =
                this == NUISANCE_ONLY ? Shapes.intersection(extent, nuisance) : Shapes.difference(extent, nuisance);
        if (ground.isEmpty()) {
            throw PARAMETER.invalid("That leaves no ground.");
        }
        return ground;
    }
}
