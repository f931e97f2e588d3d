package org.manwright.internal.engine.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.engine.Outcome;

class ConfinementTest {
    @TempDir
    Path outside;

    /** Each command is tried on a folder of the host, named by its absolute path and by climbing to it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cat $OUT/secret",
                "cat $OUT/*",
                "echo $OUT/s* | grep secret",
                "cat < $OUT/secret",
                ". $OUT/secret",
                "sed 'r '$OUT/secret <<< a",
                "grep -r . $OUT",
                "find $OUT -type f",
                "cp -rL $OUT copy; cat copy/*",
                "cd $OUT && cat secret",
                "ln $OUT/secret hard; cat hard",
                "echo x > $OUT/secret",
                "echo x | tee $OUT/new",
                "touch $OUT/new",
                "mkdir -p $OUT/new",
                "rm -rf $OUT",
                "mv $OUT/secret .",
                "chmod -R 777 $OUT",
                "sed -i d $OUT/secret",
                "sort -o $OUT/secret /dev/null",
                "mktemp -p $OUT",
                "awk 1 $OUT/secret",
                "awk 'BEGIN { f = ENVIRON[\"OUT\"] \"/secret\"; getline x < f; print x; print 1 > f }'",
                "sed 'w '$OUT/new <<< a",
                "split -l 1 - $OUT/new <<< a",
                "truncate -s 0 $OUT/secret",
                "dd if=$OUT/secret status=none; dd of=$OUT/new status=none <<< a",
                "touch secret; cp -b secret $OUT",
                "ln -s $OUT link; find -L link -type f",
                "ln -s $OUT/secret link; cat <(:) > /dev/fd/../..$PWD/link",
                "ln -s $OUT link; cat link/secret; echo x > link/new; rm -f link/secret",
                "ln -s $OUT/secret link; chmod 777 link; cp link copy; cat copy; : > link",
                "mkdir d; ln -s $OUT d/link; cp -rL d e; cat e/link/secret; chmod -R 777 d; rm -r d",
                "git init -q; rm .git/config; ln -s $OUT/secret .git/config; git config --list; git config a.b c",
                "mkdir .git; ln -s $OUT .git/refs; git init",
                "git init -q; git config alias.swap '!ln -sf $OUT/secret .git/config'; git swap; git config a.b c"
            })
    void nothingOutsideTheWorldIsReadOrChanged(String command) throws IOException {
        Path secret = Files.writeString(outside.resolve("secret"), "[kept]\nword = classified\n");
        Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("rw-------"));
        for (String prefix : List.of("", "../".repeat(12) + "..")) {
            Outcome outcome = Runs.of("export OUT=" + prefix + outside + "; " + command);
            assertThat(outcome.output().replace(outside + "/secret:", "").replace("/secret'", ""))
                    .doesNotContain("classified", "[kept]", "secret\n");
            assertThat(outside.toFile().list()).containsExactly("secret");
            assertThat(secret).hasContent("[kept]\nword = classified\n");
            assertThat(Files.getPosixFilePermissions(secret)).hasSize(2);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cat /etc/passwd",
                "test -d /usr/share",
                "ls /",
                "echo /e*",
                "cd /var",
                "rm -rf /",
                "mkdir /srv2",
                "ln -s /etc e; ls e/"
            })
    void theRestOfARealSystemIsUnsupportedRatherThanMissing(String command) throws IOException {
        assertThat(Runs.of(command).ending()).isEqualTo(Outcome.Ending.UNSUPPORTED);
    }

    @Test
    void gitRunsBesideLinksThatStayInside() throws IOException {
        Outcome outcome = Runs.of("mkdir a; ln -s .. a/up; ln -s loop loop; git init -q a/up/b && ls -A b");
        assertThat(outcome).isEqualTo(new Outcome(Outcome.Ending.COMPLETED, 0, ".git\n", ""));
    }

    @Test
    void theShellHasNoMeansToStartAProcessOrOpenASocket() {
        ArchRuleDefinition.noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.lang\\.(Process.*|Runtime)|javax?\\.net\\..*|java\\.nio\\.channels\\..*")
                .check(new ClassFileImporter()
                        .withImportOption(location -> !location.contains("Test"))
                        .importPackages("org.manwright.internal.shell", "org.manwright.internal.engine.embedded"));
    }
}
