package org.manwright.internal.engine.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;

class BoundsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "while :; do :; done",
                "for ((;;)); do :; done",
                "sleep 1000",
                "yes > /dev/null",
                "yes | cat | wc -l",
                "yes | tail -n +999999999999",
                "seq 999999999999 | grep -c x",
                "echo a | sed ':a;ba'",
                "printf '%060d' 0 | grep -E '(0*)*(0*)*(0*)*(0*)*(0*)*(0*)*1\\1'",
                "x=$(printf '%0200d' 0); case $x in *0*0*0*0*0*0*0*0*0*1) ;; esac",
                "yes | while read line; do :; done",
                "awk 'BEGIN { while (1) ; }'",
                "yes | awk 'END { print NR }'",
                "cat /dev/zero > /dev/null"
            })
    void endlessWorkTimesOut(String command) throws IOException {
        Outcome outcome = Runs.of(command, Duration.ofMillis(100));
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.STOPPED);
        assertThat(outcome.detail()).isEqualTo("timed out after 0.1 s");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            f() { f; }; f => nested more than 2000 commands deep
            f() { f | f; }; f => nested more than 2000 commands deep
            f() { echo $(f); }; f => nested more than 2000 commands deep
            e='eval $e'; eval $e => nested more than 2000 commands deep
            echo '. ./s' > s; . ./s => nested more than 2000 commands deep
            echo './s' > s; chmod +x s; ./s => nested more than 2000 commands deep
            echo '#!./s' > s; chmod +x s; ./s => nested more than 2000 commands deep
            a=a; echo $((a)) => nested more than 2000 commands deep
            f() { yes | f; }; f => ran more than 64 pipeline stages at once
            yes $(seq 99) => printed more than 8 MiB
            x=a; while :; do x=$x$x; done => held more than 16 MiB of text in memory
            x=$(yes $(seq 99)) => held more than 16 MiB of text in memory
            printf %999999999999s => held more than 16 MiB of text in memory
            yes $(seq 99) | tr -d '\\n' | grep a => held more than 16 MiB of text in memory
            echo a | sed ':a;H;G;ba' => held more than 16 MiB of text in memory
            x=$(printf %9999999s); while :; do declare v$((i++))="$x."; done => held more than 64 MiB in variables
            x=$(printf %9999999s); f() { (x="$x."; f); }; f => held more than 64 MiB in variables
            x=$(printf %9999999s); f() { f "$x."; }; f => held more than 64 MiB in variables
            echo {1..99999999999} => held more than 1048576 words or lines in memory
            echo {1..9999}{1..9999} => held more than 1048576 words or lines in memory
            yes | sort => held more than 1048576 words or lines in memory
            awk 'function f() { f() } BEGIN { f() }' => nested more than 2000 calls deep
            awk 'BEGIN { x = "a"; while (1) x = x x }' => held more than 16 MiB of text in memory
            awk 'BEGIN { x = sprintf("%999999s", ""); while (1) a[n++] = x }' => held more than 64 MiB in variables
            awk 'BEGIN { $99999999 = 1 }' => held more than 1048576 words or lines in memory
            awk 'BEGIN { while (1) print > n++ }' => opened more than 200 files in awk
            while :; do exec 3> f; done => opened more than 200 files with exec
            printf %9999999s > f; while :; do cp f g; done => wrote more than 256 MiB to disk
            """)
    void growthIsStoppedWithItsReason(String command, String detail) throws IOException {
        Outcome outcome = Runs.of(command);
        assertThat(outcome.detail()).isEqualTo(detail);
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.STOPPED);
        assertThat(outcome.output().length()).isLessThanOrEqualTo(Session.OUTPUT_LIMIT);
    }

    @Test
    void aReaderThatEndsStopsEveryWriterBeforeIt() throws IOException {
        assertThat(Runs.of("yes | cat | tr y n | head -n 1; echo ${PIPESTATUS[@]}")
                        .output())
                .isEqualTo("n\n141 141 141 0\n");
    }

    @Test
    void aStoppedSessionTakesNoFurtherCommand() throws IOException {
        try (Session session = new EmbeddedEngine().open()) {
            session.run("f() { f; }; f", 0, Runs.PATIENT);
            assertThat(session.run("echo a", 0, Runs.PATIENT))
                    .isEqualTo(new Outcome(Outcome.Ending.STOPPED, 1, "", "the shell has ended"));
        }
    }
}
