package org.groundplan.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.groundplan.render.Lettering;
import org.groundplan.render.Pen;

/** A {@link Pen} on a JavaFX canvas. */
public final class FxPen implements Pen {
    private final GraphicsContext graphics;
    private final Text ruler = new Text();

    /**
     * Images that are reused from frame to frame. Each use within a frame needs its own, because the canvas draws
     * later.
     */
    private final List<WritableImage> images = new ArrayList<>();

    private int imagesUsed;

    public FxPen(Canvas canvas) {
        graphics = canvas.getGraphicsContext2D();
        graphics.setFillRule(FillRule.EVEN_ODD);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setTextBaseline(VPos.CENTER);
    }

    /** The JavaFX colour of an ARGB one. */
    public static Color colour(int argb) {
        return Color.rgb((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0);
    }

    /** Starts a frame on an empty canvas. */
    public void clear() {
        imagesUsed = 0;
        graphics.clearRect(
                0, 0, graphics.getCanvas().getWidth(), graphics.getCanvas().getHeight());
    }

    @Override
    public void begin() {
        graphics.beginPath();
    }

    @Override
    public void moveTo(double x, double y) {
        graphics.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        graphics.lineTo(x, y);
    }

    @Override
    public void closePath() {
        graphics.closePath();
    }

    @Override
    public void stroke(int colour, double width, boolean dashed) {
        graphics.setStroke(colour(colour));
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashed ? new double[] {5, 3} : new double[0]);
        graphics.stroke();
    }

    @Override
    public void fill(int colour) {
        graphics.setFill(colour(colour));
        graphics.fill();
    }

    @Override
    public void clipped(Runnable drawing) {
        graphics.save();
        graphics.clip();
        drawing.run();
        graphics.restore();
    }

    @Override
    public void faded(double opacity, Runnable drawing) {
        double before = graphics.getGlobalAlpha();
        graphics.setGlobalAlpha(before * opacity);
        drawing.run();
        graphics.setGlobalAlpha(before);
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void text(String text, double x, double y, Lettering style) {
        graphics.save();
        graphics.translate(x, y);
        graphics.rotate(style.upright() ? -90 : 0);
        graphics.setFont(font(style));
        graphics.setFill(colour(style.colour()));
        graphics.fillText(text, -style.anchor() * textWidth(text, style), 0);
        graphics.restore();
    }

    @Override
    public double textWidth(String text, Lettering style) {
        return width(ruler, text, style);
    }

    /** What gives the widths of texts on such a pen, for use on one other thread. */
    public static ToDoubleBiFunction<String, Lettering> newRuler() {
        Text own = new Text();
        return (text, style) -> width(own, text, style);
    }

    private static double width(Text ruler, String text, Lettering style) {
        ruler.setFont(font(style));
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    @Override
    public void pixels(int[] argb, int width, int height) {
        if (imagesUsed == images.size()) {
            images.add(new WritableImage(width, height));
        } else if (images.get(imagesUsed).getWidth() != width
                || images.get(imagesUsed).getHeight() != height) {
            images.set(imagesUsed, new WritableImage(width, height));
        }
        WritableImage image = images.get(imagesUsed++);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        graphics.drawImage(image, 0, 0);
    }

    private static Font font(Lettering style) {
        return Font.font("System", style.bold() ? FontWeight.BOLD : FontWeight.NORMAL, style.size());
    }
}
