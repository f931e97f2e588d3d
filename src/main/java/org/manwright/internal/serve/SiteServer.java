package org.manwright.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.index.Urls;

/** Serves the site to this machine alone, with a script added to each page that waits for the next build. */
final class SiteServer implements AutoCloseable {
    private static final String OWN = "/.manwright/";
    private static final Duration PATIENCE = Duration.ofSeconds(25);
    private static final String HTML = SiteFiles.type(".html");
    private static final String TEXT = SiteFiles.type(".txt");

    /** Any other name is one that a web page has pointed at this machine. The port differs behind a tunnel. */
    private static final Pattern LOCAL_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final SiteFiles files;
    private final Status status;

    SiteServer(int port, SiteFiles files, Status status) {
        this.files = files;
        this.status = status;
        // Otherwise each response on a reused connection waits 40 ms between its header and its body.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            boolean busy =
                    e instanceof BindException && String.valueOf(e.getMessage()).contains("in use");
            throw new EnvironmentException(
                    (busy ? "port " + port + " is in use" : "cannot listen on port " + port + ": " + e.getMessage())
                            + ". Choose another with --port N, or any free one with --port 0.",
                    e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
            String path = exchange.getRequestURI().getPath();
            if (hosts.size() != 1 || !LOCAL_HOST.matcher(hosts.get(0)).matches()) {
                send(exchange, 403, TEXT, ("Open the preview as " + url() + "\n").getBytes(UTF_8));
            } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, 405, TEXT, new byte[0]);
            } else if (path.equals(OWN + "status")) {
                String seen =
                        Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
                send(
                        exchange,
                        200,
                        SiteFiles.type(".json"),
                        status.after(seen, PATIENCE).json().getBytes(UTF_8));
            } else if (path.equals(OWN + "live.js")) {
                send(exchange, 200, SiteFiles.type(path), resource("live.js"));
            } else {
                sendFile(exchange, path);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void sendFile(HttpExchange exchange, String path) throws IOException {
        // Read before the file is, so that a page from the middle of a build is loaded again.
        String site = status.current().site();
        String name = path.endsWith("/") ? path + "index.html" : path;
        Optional<Path> file = files.find(name).filter(Files::isRegularFile);
        if (file.isEmpty() && files.find(path + "/index.html").isPresent()) {
            exchange.getResponseHeaders().set("Location", Urls.encode(path.replaceFirst("^/*", "/")) + "/");
            send(exchange, 302, TEXT, new byte[0]);
            return;
        }
        String type = file.isPresent() ? SiteFiles.type(name) : HTML;
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(file.isPresent() ? Files.readAllBytes(file.get()) : resource("missing.html"));
        if (type.equals(HTML)) {
            body.writeBytes(
                    ("<script src=\"" + OWN + "live.js\" data-site=\"" + site + "\"></script>\n").getBytes(UTF_8));
        }
        send(exchange, file.isPresent() ? 200 : 404, type, body.toByteArray());
    }

    private static void send(HttpExchange exchange, int code, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(code, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(SiteServer.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
