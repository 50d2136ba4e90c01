package org.groundplan.render;

/** Draws on another pen, with its origin moved. */
record ShiftedPen(Pen pen, double left, double top) implements Pen {
    @Override
    public void begin() {
        pen.begin();
    }

    @Override
    public void moveTo(double x, double y) {
        pen.moveTo(left + x, top + y);
    }

    @Override
    public void lineTo(double x, double y) {
        pen.lineTo(left + x, top + y);
    }

    @Override
    public void closePath() {
        pen.closePath();
    }

    @Override
    public void stroke(int colour, double width, boolean dashed) {
        pen.stroke(colour, width, dashed);
    }

    @Override
    public void fill(int colour) {
        pen.fill(colour);
    }

    @Override
    public void clipped(Runnable drawing) {
        pen.clipped(drawing);
    }

    @Override
    public void faded(double opacity, Runnable drawing) {
        pen.faded(opacity, drawing);
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        pen.dot(left + x, top + y, radius, colour);
    }

    @Override
    public void text(String text, double x, double y, Lettering style) {
        pen.text(text, left + x, top + y, style);
    }

    @Override
    public double textWidth(String text, Lettering style) {
        return pen.textWidth(text, style);
    }

    @Override
    public void pixels(int[] argb, int width, int height) {
        throw new UnsupportedOperationException("Charts have no pixels");
    }
}
