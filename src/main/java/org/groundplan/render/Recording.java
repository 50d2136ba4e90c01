package org.groundplan.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.groundplan.core.Internal;

/** A pen that only notes what it is told, so that one thread can work a drawing out and another put it on the screen. */
@Internal
public final class Recording implements Pen {
    private final ToDoubleBiFunction<String, Lettering> ruler;
    private final List<Consumer<Pen>> strokes = new ArrayList<>();

    /** Takes what gives the width of a text on the pen that it will be played on. */
    public Recording(ToDoubleBiFunction<String, Lettering> ruler) {
        this.ruler = ruler;
    }

    /** Draws all that was noted. */
    public void playOn(Pen pen) {
        strokes.forEach(stroke -> stroke.accept(pen));
    }

    @Override
    public void begin() {
        strokes.add(Pen::begin);
    }

    @Override
    public void moveTo(double x, double y) {
        strokes.add(pen -> pen.moveTo(x, y));
    }

    @Override
    public void lineTo(double x, double y) {
        strokes.add(pen -> pen.lineTo(x, y));
    }

    @Override
    public void closePath() {
        strokes.add(Pen::closePath);
    }

    @Override
    public void stroke(int colour, double width, boolean dashed) {
        strokes.add(pen -> pen.stroke(colour, width, dashed));
    }

    @Override
    public void fill(int colour) {
        strokes.add(pen -> pen.fill(colour));
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        strokes.add(pen -> pen.dot(x, y, radius, colour));
    }

    @Override
    public void text(String text, double x, double y, Lettering style) {
        strokes.add(pen -> pen.text(text, x, y, style));
    }

    @Override
    public void pixels(int[] argb, int width, int height) {
        strokes.add(pen -> pen.pixels(argb, width, height));
    }

    @Override
    public void clipped(Runnable drawing) {
        List<Consumer<Pen>> inner = notesOf(drawing);
        strokes.add(pen -> pen.clipped(() -> inner.forEach(stroke -> stroke.accept(pen))));
    }

    @Override
    public void faded(double opacity, Runnable drawing) {
        List<Consumer<Pen>> inner = notesOf(drawing);
        strokes.add(pen -> pen.faded(opacity, () -> inner.forEach(stroke -> stroke.accept(pen))));
    }

    @Override
    public double textWidth(String text, Lettering style) {
        return ruler.applyAsDouble(text, style);
    }

    /** Does some drawing, and takes its notes back out of the list. */
    private List<Consumer<Pen>> notesOf(Runnable drawing) {
        int start = strokes.size();
        drawing.run();
        List<Consumer<Pen>> added = strokes.subList(start, strokes.size());
        List<Consumer<Pen>> notes = List.copyOf(added);
        added.clear();
        return notes;
    }
}
