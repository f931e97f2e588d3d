package org.manwright.internal.engine.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.tools.Options;

class EmbeddedEngineTest {
    private static String output(Session session, String command, long clock) throws IOException {
        return session.run(command, clock, Runs.PATIENT).output();
    }

    @Test
    void datesFollowTheClockUntilTheExampleSetsThem() throws IOException {
        try (Session session = new EmbeddedEngine().open()) {
            String show = "printenv GIT_AUTHOR_DATE GIT_COMMITTER_DATE";
            assertThat(output(session, "GIT_COMMITTER_DATE=once " + show, 60)).isEqualTo("60 +0000\nonce\n");
            output(session, "export GIT_AUTHOR_DATE='120 +0000'", 120);
            assertThat(output(session, show, 180)).isEqualTo("120 +0000\n180 +0000\n");
            output(session, "unset GIT_AUTHOR_DATE", 240);
            assertThat(output(session, show, 300)).isEqualTo("300 +0000\n300 +0000\n");
        }
    }

    @Test
    void exitRunsTheTrapAndEndsTheSession() throws IOException {
        assertThat(Runs.of("trap 'echo bye' EXIT; exit 3; echo no"))
                .isEqualTo(new Outcome(Outcome.Ending.EXITED, 3, "bye\n", ""));
    }

    @Test
    void aMissingScriptIsNotFoundWhateverTheStatus() throws IOException {
        assertThat(Runs.of("./build.sh || true"))
                .isEqualTo(new Outcome(
                        Outcome.Ending.NOT_FOUND, 0, "bash: ./build.sh: No such file or directory\n", "./build.sh"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            make all 2>/dev/null || true => the program make
            command -v python3 => the program python3
            echo a | xargs curl => the program curl
            seq 99999 | perl => the program perl
            printf '#!/usr/bin/python3' > p; chmod +x p; ./p => the program /usr/bin/python3
            ls --author => ls --author
            tail -f log => tail -f
            awk 'BEGIN { print rand() }' => awk with this use of rand
            awk 'BEGIN { print 2 ^ 40 }' => awk with a whole number past 32 bits
            echo aa | awk '/a{2}/' => awk with {2 in a regular expression
            mkdir d; ls -l => ls -l with folders, whose size depends on the file system
            exec > >(cat) => exec with >(...)
            find . -user me => find -user
            echo a | sed 'e date' => sed with the command e
            echo a | grep '\\d' => the regular expression \\d
            sleep 1 & => running a command in the background
            echo $RANDOM => the variable $RANDOM
            set -o vi => set -o vi
            ulimit -n => the builtin ulimit
            sh -c '[[ a ]]' => [[...]] in sh (it needs bash)
            LC_ALL=en_US.UTF-8 sort /dev/null => the locale en_US.UTF-8
            """)
    void whatIsNotImplementedIsNamed(String command, String detail) throws IOException {
        Outcome outcome = Runs.of(command);
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.UNSUPPORTED);
        assertThat(outcome.detail()).isEqualTo(detail);
    }

    @Test
    void furtherProgramsAreOnThePath() throws IOException {
        Program greeter = call -> {
            call.out().write((call.arguments() + " in " + call.directory()).getBytes(UTF_8));
            return 0;
        };
        try (Session session = new EmbeddedEngine(Map.of("greet", greeter)).open()) {
            assertThat(session.hasProgram("greet")).isTrue();
            assertThat(session.hasProgram("make")).isFalse();
            assertThat(output(session, "cd /tmp; echo a | xargs greet", 0)).isEqualTo("[a] in /tmp");
        }
    }

    @Test
    void aCrashOfAProgramLeavesTheCommandToTheOtherEngine() throws IOException {
        Program broken = call -> {
            throw new IllegalStateException("broken");
        };
        try (Session session = new EmbeddedEngine(Map.of("broken", broken)).open()) {
            Outcome outcome = session.run("broken", 0, Runs.PATIENT);
            assertThat(outcome.ending()).isEqualTo(Outcome.Ending.UNSUPPORTED);
            assertThat(outcome.detail())
                    .startsWith("a fault in the embedded engine (java.lang.IllegalStateException: broken at ");
        }
    }

    @Test
    void filesAreWrittenBelowTheWorkingDirectory() throws IOException {
        try (Session session = new EmbeddedEngine().open()) {
            output(session, "mkdir work; cd work", 0);
            session.writeFile("a/b.txt", "text\n");
            assertThat(output(session, "cat ~/work/a/b.txt", 0)).isEqualTo("text\n");
            assertThatThrownBy(() -> session.writeFile("../../../../../etc/x", ""))
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void everyDeclaredCommandExists() throws IOException {
        assertThat(EmbeddedEngine.programs())
                .extracting(Options::command)
                .contains("sed", "sh")
                .doesNotHaveDuplicates();
        assertThat(EmbeddedEngine.builtins()).extracting(Options::command).contains("cd", "export");
        try (Session session = new EmbeddedEngine().open()) {
            for (Options options : Stream.concat(EmbeddedEngine.programs().stream(), EmbeddedEngine.builtins().stream())
                    .toList()) {
                assertThat(session.hasProgram(options.command()))
                        .as(options.command())
                        .isTrue();
            }
        }
    }
}
