package org.groundplan.support;

import com.sun.net.httpserver.HttpServer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;

/** A tile server on loopback. Each tile is of one colour, whose red and green are its column and row, and whose blue is its zoom. */
public final class TileServer implements AutoCloseable {
    /** The path and the headers of every request so far. */
    public final List<Asked> asked = new CopyOnWriteArrayList<>();

    public volatile int status = 200;
    public volatile String cacheControl = "max-age=3600";

    private final HttpServer server;

    /** One request. */
    public record Asked(String path, String agent, String tag) {}

    public TileServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            String tag = exchange.getRequestHeaders().getFirst("If-None-Match");
            asked.add(new Asked(path, exchange.getRequestHeaders().getFirst("User-Agent"), tag));
            exchange.getResponseHeaders().add("Cache-Control", cacheControl);
            exchange.getResponseHeaders().add("ETag", "\"one\"");
            if (status != 200 || tag != null) {
                exchange.sendResponseHeaders(status == 200 ? 304 : status, -1);
            } else {
                int[] parts = Arrays.stream(path.substring(1).split("\\D+"))
                        .mapToInt(Integer::parseInt)
                        .toArray();
                BufferedImage tile = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
                Graphics2D graphics = tile.createGraphics();
                graphics.setColor(new Color(parts[1] % 256, parts[2] % 256, parts[0]));
                graphics.fillRect(0, 0, 256, 256);
                exchange.sendResponseHeaders(200, 0);
                ImageIO.write(tile, "png", exchange.getResponseBody());
            }
            exchange.close();
        });
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}.png";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
