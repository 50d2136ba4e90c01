package org.groundplan.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import org.groundplan.core.InputException;
import org.groundplan.geometry.Locations;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.Transform;
import org.groundplan.io.survey.Position;
import org.groundplan.site.CoordinateSystem;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.ui.common.OpenSite;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Gives the latitude and longitude of places on the open site. The conversion takes seconds to set up, which is done off the window's thread on first use. */
final class Degrees {
    private final OpenSite open;
    private final List<Runnable> listeners = new ArrayList<>();
    private CoordinateSystem system = CoordinateSystem.LOCAL;
    private Optional<Transform> transform = Optional.empty();

    Degrees(OpenSite open) {
        this.open = open;
    }

    void onReady(Runnable listener) {
        listeners.add(listener);
    }

    /** Empty on a local grid, where the system is not defined, and until the conversion is ready. */
    Optional<Position> of(Coordinate place) {
        if (!system.equals(open.site().system())) {
            prepare(open.site(), place);
        }
        try {
            return transform
                    .map(own -> own.apply(Locations.ofCoordinates(place)))
                    .map(at -> new Position(at.y(0), at.x(0)));
        } catch (InputException outsideTheSystem) {
            return Optional.empty();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A system that cannot be converted just has no read-out.
    private void prepare(Site site, Coordinate place) {
        system = site.system();
        transform = Optional.empty();
        Envelope ground = Layers.home(site).isNull() ? new Envelope(place) : Layers.home(site);
        if (!system.isLocal()) {
            CompletableFuture.supplyAsync(() -> Transform.between(Crs.of(site), Crs.WGS84, ground), work -> {
                        Thread thread = new Thread(work, "groundplan-degrees");
                        thread.setDaemon(true);
                        thread.start();
                    })
                    .thenAccept(ready -> Platform.runLater(() -> {
                        transform = Optional.of(ready)
                                .filter(any -> system.equals(site.system()))
                                .or(() -> transform);
                        listeners.forEach(Runnable::run);
                    }));
        }
    }
}
