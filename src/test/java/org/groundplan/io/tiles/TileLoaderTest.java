package org.groundplan.io.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.groundplan.geometry.Warp;
import org.groundplan.site.WebMap;
import org.groundplan.support.CommandTest;
import org.groundplan.support.TileServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.testfx.util.WaitForAsyncUtils;

class TileLoaderTest extends CommandTest {
    private static final WebMap.Tile TILE = new WebMap.Tile(5, 7, 9);
    private static final int COLOUR = 0xFF070905;

    private TileServer server;
    private WebMap map;

    @BeforeEach
    void start() throws IOException {
        server = new TileServer();
        map = new WebMap(
                server.address(),
                "Test",
                19,
                Warp.linear(new Coordinate(), new Coordinate(), 1, 0, 0, 1),
                new Envelope(0, 1, 0, 1));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private TileLoader loader(boolean allowed) {
        return new TileLoader(new TileCache(folder), any -> allowed, () -> {});
    }

    /** The tile's colour after it has been in view, or 0. */
    private int shown(TileLoader loader, WebMap.Tile tile) throws TimeoutException {
        loader.want(map, List.of(tile));
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, loader::isIdle);
        return loader.find(map, tile).map(pixels -> pixels.at(0, 0)).orElse(0);
    }

    @Test
    void asksOnlyWhenAllowedAndOnlyOnceUnderItsOwnName() throws TimeoutException {
        assertThat(shown(loader(false), TILE)).isZero();
        assertThat(server.asked).isEmpty();
        assertThat(shown(loader(true), TILE)).isEqualTo(COLOUR);
        assertThat(shown(loader(true), TILE)).isEqualTo(COLOUR);
        assertThat(server.asked)
                .singleElement()
                .matches(asked ->
                        asked.path().equals("/5/7/9.png") && asked.agent().startsWith("Groundplan/"));
    }

    @Test
    void anExpiredTileIsConfirmedAndServesWithNoNetwork() throws TimeoutException {
        server.cacheControl = "max-age=0";
        shown(loader(true), TILE);
        assertThat(shown(loader(true), TILE)).isEqualTo(COLOUR);
        assertThat(server.asked).extracting(TileServer.Asked::tag).containsExactly(null, "\"one\"");
        server.close();
        TileLoader offline = loader(true);
        assertThat(shown(offline, TILE)).isEqualTo(COLOUR);
        assertThat(offline.trouble(map)).contains("cannot be reached");
    }

    @Test
    void keepsNothingThatMayNotBeKeptAndLeavesARefusingServerAlone() throws TimeoutException {
        server.cacheControl = "no-store";
        TileLoader loader = loader(true);
        assertThat(shown(loader, TILE)).isEqualTo(COLOUR);
        assertThat(new TileCache(folder).find(map, TILE)).isEmpty();
        server.status = 429;
        for (int column = 0; column < 3; column++) {
            assertThat(shown(loader, new WebMap.Tile(5, column, 0))).isZero();
        }
        assertThat(server.asked).hasSize(2);
        assertThat(loader.trouble(map)).contains("refuses (status 429)");
    }
}
