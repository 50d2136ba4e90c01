package org.groundplan.io.document;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.groundplan.analysis.Editor;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.render.Picture;

/** Writes a picture as a PNG file that states its resolution, so that it is printed at its size. */
public final class PngOutput {
    /** The dots an inch that printers ask for. */
    public static final int PRINT = 300;

    /** The kinds of file to offer in a file dialog. */
    public static final List<Editor.FileKind> KINDS = List.of(new Editor.FileKind("PNG pictures", List.of("png")));

    private static final double PIXELS_IN_AN_INCH = 96;
    private static final double MARGIN = 12;
    private static final String FORMAT = "javax_imageio_png_1.0";

    private PngOutput() {}

    /**
     * Writes a picture, and returns a sentence that tells the user what was written.
     *
     * @param resolution in dots an inch
     * @throws org.groundplan.core.InputException if the path cannot be written to
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public static String write(Picture picture, int resolution, Path file) {
        BufferedImage image = image(picture, resolution, MARGIN);
        OutputFiles.write(file, out -> out.write(bytes(image, resolution)));
        return "Wrote \"" + picture.title() + "\" to " + file + ": " + image.getWidth() + " × " + image.getHeight()
                + " dots, at " + resolution + " an inch.";
    }

    /** The picture on white, with a margin that is given in its own pixels. */
    static BufferedImage image(Picture picture, int resolution, double margin) {
        double scale = resolution / PIXELS_IN_AN_INCH;
        BufferedImage image = new BufferedImage(
                (int) Math.ceil((picture.width() + 2 * margin) * scale),
                (int) Math.ceil((picture.height() + 2 * margin) * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        graphics.translate(margin, margin);
        picture.painter().accept(new ImagePen(graphics, scale));
        graphics.dispose();
        return image;
    }

    static byte[] bytes(BufferedImage image, int resolution) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        String perMetre = String.valueOf(Math.round(resolution / 0.0254));
        size.setAttribute("pixelsPerUnitXAxis", perMetre);
        size.setAttribute("pixelsPerUnitYAxis", perMetre);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(size);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            IIOMetadata metadata =
                    writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
            metadata.mergeTree(FORMAT, root);
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } catch (IOException e) {
            throw new IllegalStateException("Writing to memory cannot fail", e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
