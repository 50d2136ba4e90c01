package org.groundplan.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.survey.detection.Detection;
import org.groundplan.survey.detection.Search;
import org.groundplan.survey.detection.Target;
import org.groundplan.survey.layout.LinePattern;
import org.openjdk.jmh.annotations.Benchmark;

/** Detection curves, warm. */
public class DetectionBenchmark extends WarmBenchmark {
    @Benchmark
    public List<Detection.Estimate> curveOfFiftySpacings() {
        Target target = new Target(Ellipse.of(1200, 800), Optional.empty(), Target.Spread.NORMAL, 200 / 43_560.0);
        Search search = new Search(6, 100 / 43_560.0, 0, 720, 0.05, Optional.empty());
        double[] spacings =
                IntStream.rangeClosed(1, 50).mapToDouble(i -> 20.0 * i).toArray();
        Detection detection = new Detection(target, search, LinePattern.parallel(0), 1, Progress.NONE);
        detection.refine(spacings, 0.01, () -> {}, Progress.NONE);
        return Arrays.stream(spacings).mapToObj(detection::probability).toList();
    }
}
