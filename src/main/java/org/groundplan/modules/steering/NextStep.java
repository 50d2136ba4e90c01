package org.groundplan.modules.steering;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.targets.NextLines;
import org.groundplan.modules.common.targets.SearchParameters;
import org.groundplan.modules.common.targets.Standing;
import org.groundplan.modules.common.targets.Worth;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Site;
import org.groundplan.survey.steering.Advice;

/** Says where an investigation stands, weighs more lines against more digs, and plans the better. */
@Internal
public final class NextStep implements LiveAnalysis {
    static final Parameter<Integer> COUNT = Parameter.of("count", "Digs in a round", Types.integer(1, 100_000))
            .help("How many are weighed against the lines.")
            .byDefault("100")
            .remembered()
            .advanced()
            .build();

    static final Parameter<Double> LENGTH = Parameter.of("length", "Line in a round", NumberType.LENGTH)
            .help("By default, it is about a sixth of the tracks so far.")
            .advanced()
            .build();

    private static final Parameter<Choice> TAKE = Parameter.of(
                    "take", "Step to take", Types.choice(Choice.class, choice -> choice.label))
            .help("Export its plan or its dig list for the crew, and load what they bring back.")
            .byDefault("advised")
            .build();

    private enum Choice {
        ADVISED("The advised one", Optional.empty()),
        LINES("More lines", Optional.of(Advice.LINES)),
        DIGS("More digs", Optional.of(Advice.DIGS)),
        STOP("None: only keep the regions", Optional.of(Advice.STOP));

        private final String label;
        private final Optional<Advice> advice;

        Choice(String label, Optional<Advice> advice) {
            this.label = label;
            this.advice = advice;
        }
    }

    @Override
    public String id() {
        return "next-step";
    }

    @Override
    public String title() {
        return "Where we stand";
    }

    @Override
    public String summary() {
        return "Finds the targets from all the evidence so far, weighs more lines against more digs, and plans the"
                + " better of the two. Come back after each round.";
    }

    @Override
    public String method() {
        return "It is the search of Find targets, with the plans of Next transects and Next digs side by side. Digs"
                + " come first while a target is unconfirmed, or nothing bounds the items outside the regions. Otherwise"
                + " the step with the greater saving over its cost is advised or, without prices, the one that saves"
                + " more. It advises stopping when no step pays or, without prices, when none saves a tenth of the"
                + " marked ground.";
    }

    @Override
    public String example() {
        return "range.gplan --target 1200x800 --cleanup-cost 5000 --cost-each 150 --cost-per-length 2000";
    }

    @Override
    public String action() {
        return "Take this step";
    }

    @Override
    public Place place() {
        return Place.INVESTIGATE;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return Standing.PRODUCTS;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<List<Parameter<?>>>of(
                        List.of(SearchParameters.TARGET, TAKE, Worth.CLEAN_UP, ChosenDigs.PRICE),
                        Prices.ALL,
                        List.of(
                                COUNT,
                                LENGTH,
                                ChosenDigs.RANDOM_SHARE,
                                NextLines.WIDTH,
                                NextLines.BEARING,
                                RegionLayer.MIN_AREA.toBuilder().advanced().build()),
                        SearchParameters.behindAPlan())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        return new Round(arguments, progress).take(arguments.get(TAKE).advice);
    }
}
