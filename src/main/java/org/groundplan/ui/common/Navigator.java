package org.groundplan.ui.common;

import org.groundplan.analysis.Place;
import org.groundplan.workspace.Request;
import org.locationtech.jts.geom.Envelope;

/** Moves the window to another step. */
public interface Navigator {
    /** Goes nowhere. */
    Navigator NONE = new Navigator() {
        @Override
        public void go(Place place) {}

        @Override
        public void openWizard(Request request) {}

        @Override
        public void closePanel() {}

        @Override
        public void showTable(String layer) {}

        @Override
        public void zoomTo(Envelope envelope) {}
    };

    /** Opens a step of the toolbar. */
    void go(Place place);

    /** Opens the wizard of a request's analysis, with its fields filled from the request. */
    void openWizard(Request request);

    /** Closes the panel on the right. */
    void closePanel();

    /** Shows a layer's table under the map. */
    void showTable(String layer);

    /** Moves the map to show an envelope. */
    void zoomTo(Envelope envelope);
}
