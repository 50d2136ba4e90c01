package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.groundplan.analysis.Types;
import org.groundplan.geostat.copula.CopulaModel;
import org.groundplan.geostat.copula.Marginal;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Copula models as rows of a table, which is how a site keeps them. */
final class ModelTable {
    static final LayerKey<Table> LAYER = new LayerKey<>("copula-models", Table.class);

    /**
     * The models of one analyte.
     *
     * @param samples how many samples they were fitted to
     * @param step the index of the step that last changed the samples before the fit
     */
    record Fits(
            String analyte,
            List<CopulaModel> models,
            Marginal.Family chosen,
            int samples,
            int step,
            double verticalRatio) {
        Fits choosing(Marginal.Family family) {
            return new Fits(analyte, models, family, samples, step, verticalRatio);
        }

        Optional<CopulaModel> model() {
            return models.stream()
                    .filter(model -> model.marginal().family() == chosen)
                    .findFirst();
        }
    }

    private ModelTable() {}

    /** The step of the site's history that last changed its samples. */
    static int stepOfSamples(Site site) {
        return site.layer(Layers.SAMPLES).map(layer -> layer.origin().step()).orElse(-1);
    }

    /** Whether samples have been loaded since some model was fitted. */
    static boolean hasEarlierPhase(Site site) {
        return site.data(LAYER).stream()
                .flatMapToDouble(table -> Arrays.stream(table.column("step").numbers()))
                .anyMatch(step -> step != stepOfSamples(site));
    }

    static Optional<Fits> read(Site site, String analyte) {
        Table table = rows(site, analyte::equals);
        if (table.rows() == 0) {
            return Optional.empty();
        }
        ToDoubleBiFunction<String, Integer> number =
                (column, row) -> table.column(column).number(row);
        List<CopulaModel> models = new ArrayList<>();
        int chosen = 0;
        for (int row = 0; row < table.rows(); row++) {
            Marginal marginal = new Marginal(
                    SiteCopulaModel.MARGINAL
                            .type()
                            .parse(table.column("marginal").text(row), site.unit()),
                    number.applyAsDouble("location", row),
                    number.applyAsDouble("spread", row),
                    number.applyAsDouble("shape", row));
            models.add(new CopulaModel(
                    marginal,
                    number.applyAsDouble("scale", row),
                    number.applyAsDouble("smoothness", row),
                    number.applyAsDouble("nugget", row),
                    number.applyAsDouble("logLikelihood", row)));
            chosen = number.applyAsDouble("chosen", row) == 1 ? row : chosen;
        }
        return Optional.of(new Fits(
                analyte,
                models,
                models.get(chosen).marginal().family(),
                (int) number.applyAsDouble("samples", 0),
                (int) number.applyAsDouble("step", 0),
                number.applyAsDouble("verticalRatio", 0)));
    }

    /**
     * The site with these fits in place of any of their analyte. The layer has no sources, so later samples do not put
     * it out of date.
     */
    static Site store(Site site, Fits fits) {
        if (read(site, fits.analyte).equals(Optional.of(fits))) {
            // A step that only uses the model must not become the origin of its layer. A new site object is returned
            // all the same, so that the step is recorded.
            return site.withLayers(site.layers());
        }
        List<CopulaModel> models = fits.models;
        Table own = forReading(models)
                .with(Column.ofTexts("analyte", "Analyte", Collections.nCopies(models.size(), fits.analyte)))
                .with(Column.of(
                        "chosen",
                        "Chosen",
                        Quantity.COUNT,
                        models,
                        model -> model.marginal().family() == fits.chosen ? 1 : 0))
                .with(Column.of("samples", "Samples", Quantity.COUNT, models, model -> fits.samples))
                .with(Column.of("step", "Step of the samples", Quantity.COUNT, models, model -> fits.step))
                .with(Column.of(
                        "verticalRatio", "Vertical ratio", Quantity.PLAIN, models, model -> fits.verticalRatio));
        return site.with(LAYER.layer(
                        "Copula models", own.concat(rows(site, other -> !other.equals(fits.analyte))), Hue.BLUE)
                .with(ResultKeys.BY_PRODUCT, true));
    }

    static Table forReading(List<CopulaModel> models) {
        return Table.of(
                Column.ofTexts(
                        "marginal",
                        "Distribution",
                        models.stream()
                                .map(model -> Types.idOf(model.marginal().family()))
                                .toList()),
                Column.of("aic", "AIC", Quantity.PLAIN, models, CopulaModel::aic),
                Column.of("logLikelihood", "Log likelihood", Quantity.PLAIN, models, CopulaModel::logLikelihood),
                Column.of("effectiveRange", "Range", Quantity.LENGTH, models, CopulaModel::effectiveRange),
                Column.of("nugget", "Nugget share", Quantity.PLAIN, models, CopulaModel::nugget),
                Column.of("smoothness", "Smoothness", Quantity.PLAIN, models, CopulaModel::smoothness),
                Column.of("scale", "Scale", Quantity.LENGTH, models, CopulaModel::scale),
                Column.of(
                        "location",
                        "Location",
                        Quantity.PLAIN,
                        models,
                        model -> model.marginal().location()),
                Column.of(
                        "spread",
                        "Spread",
                        Quantity.PLAIN,
                        models,
                        model -> model.marginal().spread()),
                Column.of(
                        "shape",
                        "Shape",
                        Quantity.PLAIN,
                        models,
                        model -> model.marginal().shape()));
    }

    private static Table rows(Site site, Predicate<String> analyte) {
        Table all = site.data(LAYER).orElse(Table.blank(0));
        return all.select(IntStream.range(0, all.rows())
                .filter(row -> analyte.test(all.column("analyte").text(row)))
                .toArray());
    }
}
