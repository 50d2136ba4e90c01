package org.groundplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.groundplan.render.Palette;
import org.groundplan.site.Hue;
import org.groundplan.support.CommandTest;
import org.junit.jupiter.api.Test;

class PictureTest extends CommandTest {
    @Test
    void mapsAndChartsAreSavedForPrint() throws IOException {
        rectangle(3000, 600);
        step("verify", "--confidence 0.9 --count 500");
        step("picture", "", folder.resolve("map.png"));
        BufferedImage map = ImageIO.read(folder.resolve("map.png").toFile());
        assertThat(map.getWidth()).isEqualTo(2200);
        assertThat(map.getRGB(60, 60)).isEqualTo(Palette.LIGHT.backdrop());
        step("picture", "--dpi 96 --chart", "if nothing is found", folder.resolve("chart.png"));
        BufferedImage chart = ImageIO.read(folder.resolve("chart.png").toFile());
        assertThat(chart.getRGB(0, 0, 704, chart.getHeight(), null, 0, 704)).contains(Palette.LIGHT.of(Hue.BLUE));
        assertThat(refusal("picture", "--chart other", folder.resolve("other.png")))
                .contains("\"If nothing is found\"");
    }

    @Test
    void aChartIsStillFoundByItsTitleInTheFirstRelease() {
        alderWorks();
        step("cross-validate", "");
        assertThat(step("picture", "--dpi 72 --chart", "Left out, against predicted", folder.resolve("chart.png"))
                        .get("summary")
                        .asText())
                .contains("Observed against predicted");
    }
}
