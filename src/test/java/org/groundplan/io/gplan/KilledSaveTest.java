package org.groundplan.io.gplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Programs;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;

class KilledSaveTest extends CommandTest {
    /** Saves a large site again and again, until it is killed. */
    public static void main(String[] arguments) {
        Site large = Site.blank(LengthUnit.METRE)
                .withName("large")
                .with(Layer.of("p", "p", Points.bare(Scatter.points(new Random(1), 2_000_000, 9)), Hue.RED));
        for (int i = 0; i < 100; i++) {
            new SiteFile(Path.of(arguments[0])).overwrite(large);
        }
    }

    @Test
    void killingTheProcessDuringASaveLeavesAWholeSite() throws IOException, InterruptedException {
        rectangle(100, 100);
        Site earlier = saved();
        List<String> command = new ArrayList<>(Programs.java(KilledSaveTest.class));
        command.add(site().toString());
        Process saver = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (saver.isAlive() && halfWritten().isEmpty()) {
            Thread.sleep(1);
        }
        assertThat(saver.isAlive()).isTrue();
        saver.destroyForcibly().waitFor();

        assertThat(saved())
                .satisfiesAnyOf(
                        site -> assertThat(site).isEqualTo(earlier),
                        site -> assertThat(Layers.points(site, "p").size()).isEqualTo(2_000_000));
        step("draw", "--shape", "POLYGON ((0 0, 5 0, 5 5, 0 0))");
    }

    private List<File> halfWritten() {
        return Arrays.stream(folder.toFile().listFiles())
                .filter(file -> file.getName().endsWith(".tmp") && file.length() > 1_000_000)
                .toList();
    }
}
