package org.manwright.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.manwright.internal.cli.Console;
import org.manwright.internal.cli.Main;
import org.manwright.testing.Sample;

/** {@code manwright serve} on a free port, in a thread of this JVM. */
final class Serving implements AutoCloseable {
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final StringWriter err = new StringWriter();
    private final Thread thread;
    private final String firstLine;
    private final int port;

    record Response(int status, String head, String body) {}

    Serving(Sample sample) throws InterruptedException {
        PrintWriter out = new PrintWriter(new StringWriter()) {
            @Override
            public void println(String line) {
                lines.add(line);
            }
        };
        Console console = Console.of(sample.path(""), Map.of(), out, new PrintWriter(err), false);
        thread = new Thread(() -> lines.add("exit " + Main.run(console, List.of("serve", "--port", "0"))));
        thread.start();
        firstLine = nextLine();
        port = Integer.parseInt(nextLine().replaceFirst("Serving http://127.0.0.1:(\\d+)/ .*", "$1"));
    }

    String firstLine() {
        return firstLine;
    }

    int port() {
        return port;
    }

    String err() {
        return err.toString();
    }

    /** Waits for the next line of output, and gives it with its time replaced. */
    String nextLine() throws InterruptedException {
        String line = lines.poll(2, TimeUnit.MINUTES);
        assertThat(line).as("a line of output, with errors:%n%s", err).isNotNull();
        return line.replaceFirst("\\d+\\.\\d\\d s", "T");
    }

    /** Waits through as many rebuilds as it takes: a slow machine may see one change in two steps. */
    Response await(String path, Predicate<Response> wanted) throws IOException, InterruptedException {
        while (!wanted.test(get(path))) {
            nextLine();
        }
        return get(path);
    }

    Response get(String path) throws IOException {
        return request("GET " + path, "localhost:" + port);
    }

    /** Sends the request as it is given, which a client library would not. */
    Response request(String line, String host) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Response(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        }
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join();
    }
}
