package org.manwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Sample;

class ManwrightTest {
    @TempDir
    Path folder;

    @Test
    void buildsWithAttributesAndIncludeFolders() {
        new Sample(folder).manPage("docs/frob", "include::made.adoc[]").file("out/made.adoc", "Made by {maker}.");
        Manwright manual = Manwright.of(folder.resolve("docs")).withAttribute("maker", "a script");
        assertThat(manual.build(folder.resolve("site"), "man").findings())
                .singleElement()
                .extracting(Finding::line, Finding::rule, Finding::error)
                .containsExactly(9, "missing-include", true);
        Report report = manual.withIncludeFolder(folder.resolve("out")).build(folder.resolve("site"), "man");
        assertThat(report.succeeded()).isTrue();
        assertThat(report.files()).containsExactly(folder.resolve("site/man/man1/frob.1"));
        assertThat(report.files().get(0)).content().contains("Made by a script.");
    }

    @Test
    void verifiesEachCommand() {
        new Sample(folder).manPage("frob", "----\n$ echo a\na\n$ echo b\nc\n----");
        Report report = Manwright.of(folder).verify();
        assertThat(report.examples())
                .extracting(example -> example.line() + " " + example.verdict())
                .containsExactly("10 PASSED", "12 FAILED");
        assertThat(report.succeeded()).isFalse();
    }

    @Test
    void lints() {
        new Sample(folder).manPage("frob", "Costs {price}.");
        assertThat(Manwright.of(folder).lint().findings())
                .extracting(Finding::line)
                .containsExactly(9);
    }

    @Test
    void wrongConfigurationThrowsWithItsLine() {
        new Sample(folder).manPage("frob", "Text.").file("manwright.toml", "formt = 1");
        assertThatThrownBy(() -> Manwright.of(folder).lint())
                .isInstanceOf(ManwrightException.class)
                .hasMessageContaining("manwright.toml:1: unknown key 'formt'");
    }
}
