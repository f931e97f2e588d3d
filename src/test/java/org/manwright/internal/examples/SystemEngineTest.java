package org.manwright.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Sample;

class SystemEngineTest {
    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        Verify.needsSandbox();
        sample = new Sample(folder);
    }

    private void program(String name, String body) throws IOException {
        sample.file(name, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(sample.path(name), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    /** The same page does all of this without the sandbox, which shows that the probes work. */
    @Test
    void theSandboxKeepsAnExampleInItsWorld() throws IOException {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            listener.setSoTimeout(100);
            sample.file("private/secret", "planted\n").file("docs/page.adoc", Verify.page("""
                    $ echo escaped >%1$s/written
                    $ grep planted %1$s/secret
                    $ echo hello >/dev/tcp/127.0.0.1/%2$d""".formatted(
                            sample.path("private"), listener.getLocalPort())));
            assertThat(Verify.of(sample, "--engine", "system").verdicts())
                    .containsExactly("failed", "failed", "failed");
            assertThat(sample.path("private/written")).doesNotExist();
            assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);

            assertThat(Verify.of(sample, "--engine", "system", "--no-sandbox").verdicts())
                    .containsOnly("passed");
            assertThat(sample.path("private/written")).exists();
            listener.accept().close();
        }
    }

    @Test
    void anExampleSeesNoVariableOfTheUsers() throws Exception {
        sample.file("page.adoc", Verify.page("$ { env; cat /proc/*/environ; } | grep -ac 'PLANTED_[V]ALUE'\n0"));
        Process process = manwright("verify", "--engine", "system");
        assertThat(process.waitFor()).as(sample.read("log")).isZero();
    }

    @Test
    void runsTheProjectsOwnProgramsReadOnly() throws IOException {
        program("build/bin/widget", "echo \"widget $COLOUR\"");
        program("build/bin/sort", "echo own sort");
        sample.file("docs/manwright.toml", "[verify]\npath = ['../build/bin']\nenv.COLOUR = 'red'\n")
                .file("docs/a.adoc", Verify.page("$ widget\nwidget red\n$ touch \"$(command -v widget).new\""))
                .file("docs/b.adoc", Verify.page("$ sort\nown sort"))
                .file("docs/c.adoc", Verify.page("$ echo $COLOUR\nred"));
        assertThat(Verify.of(sample).commands())
                .map(command -> command.verdict() + " " + command.engine())
                .containsExactly("passed system", "failed system", "passed system", "passed embedded");
        assertThat(sample.path("build/bin/widget.new")).doesNotExist();
    }

    @Test
    void noFileCanOpenTheSandboxToTheUsersHome() {
        sample.file("page.adoc", Verify.page("$ true"))
                .file("manwright.toml", "[verify]\nreadable = ['" + System.getProperty("user.home") + "']\n");
        assertThat(sample.run("verify").status()).isEqualTo(2);
    }

    @Test
    void autoRerunsAWholeSessionOnTheSystem() {
        sample.file("page.adoc", Verify.page("$ x=1\n$ ulimit -c; echo $x\n0\n1"));
        assertThat(Verify.of(sample).commands())
                .map(command -> command.verdict() + " " + command.engine())
                .containsExactly("passed system", "passed system");
        assertThat(Verify.of(sample, "--engine", "embedded").verdicts()).containsExactly("passed", "blocked");
    }

    @Test
    void bothRunsTheTwoEngines() {
        sample.file("page.adoc", Verify.page("$ echo same\n$ ulimit -c"));
        assertThat(Verify.of(sample, "--engine", "both").commands())
                .map(command -> command.verdict() + " " + command.engine())
                .containsExactly("passed both", "blocked embedded");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTimeoutEndsEveryChild(boolean sandbox) {
        String time = uniqueTime();
        sample.file(
                "page.adoc",
                "= Page\n\n[timeout=0.5]\n----\n$ (nohup sleep %1$s >/dev/null 2>&1 &)\n$ sleep %1$s\n----\n"
                        .formatted(time));
        Verify verify = Verify.of(sample, "--engine", "system", sandbox ? "-q" : "--no-sandbox");
        assertThat(verify.commands().get(1).reason()).contains("timed out");
        assertThat(sleeping(time)).isFalse();
    }

    @Test
    void aSignalEndsEveryChildAndRemovesTheWorld() throws Exception {
        String time = uniqueTime();
        sample.file("page.adoc", Verify.page("$ sleep %1$s &\n$ sleep %1$s".formatted(time)));
        Process process = manwright("verify", "--engine", "system");
        while (!sleeping(time)) {
            assertThat(process.waitFor(50, TimeUnit.MILLISECONDS))
                    .as("manwright ended early")
                    .isFalse();
        }
        assertThat(sample.path("tmp")).isDirectoryContaining("glob:**/manwright-*");
        process.destroy();
        assertThat(process.waitFor()).isNotZero();
        assertThat(sleeping(time)).isFalse();
        assertThat(sample.path("tmp")).isDirectoryNotContaining("glob:**/manwright-*");
    }

    private static String uniqueTime() {
        return "600." + Math.floorMod(System.nanoTime(), 1_000_000_000L);
    }

    private static boolean sleeping(String time) {
        return ProcessHandle.allProcesses()
                .anyMatch(process -> process.info().commandLine().orElse("").endsWith("sleep " + time));
    }

    private Process manwright(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + Files.createDirectory(sample.path("tmp")),
                "-cp",
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(entry -> new File(entry).getAbsolutePath())
                        .collect(Collectors.joining(File.pathSeparator)),
                "org.manwright.internal.cli.Main"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(sample.path("").toFile())
                .redirectErrorStream(true)
                .redirectOutput(sample.path("log").toFile());
        builder.environment().put("TOKEN", "PLANTED_VALUE");
        return builder.start();
    }
}
