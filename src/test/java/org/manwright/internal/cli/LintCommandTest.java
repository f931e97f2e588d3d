package org.manwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Sample;

class LintCommandTest {
    private static final String RANGE = "Compare tip~3..tip~1 now.";

    @TempDir
    Path folder;

    private Sample sample() {
        return new Sample(folder);
    }

    /** Each finding as {@code file:line rule}. */
    private static List<String> findings(Sample.Run run) {
        return Pattern.compile("(?m)^(\\S+): (?:warning|error): .* \\[([a-z-]+)]$")
                .matcher(run.err())
                .results()
                .map(found -> found.group(1) + " " + found.group(2))
                .distinct()
                .toList();
    }

    @Test
    void namesTheLineOfEachReportedMisrendering() throws IOException {
        Path cases = Path.of("src/test/resources/lint-cases").toAbsolutePath();

        Sample.Run run = new Sample(cases).run("lint", "-a", "compat-mode", "-a", "tabsize=8");

        assertThat(findings(run)).isEqualTo(Files.readAllLines(cases.resolve("expected.txt")));
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aWarningFailsOnlyWhenStrict() {
        Sample sample = sample().manPage("frob", RANGE);

        assertThat(sample.run("lint")).isEqualTo(new Sample.Run(0, "Checked 1 page, with 1 warning.\n", """
                frob.adoc:9: warning: '~' in 'tip~3..tip~1' makes '3..tip' a subscript [accidental-script]
                  | Compare tip~3..tip~1 now.
                  Write {tilde}, or put the text in `+...+` (in compat mode, in backticks).
                """));
        assertThat(sample.run("lint", "--strict").status()).isEqualTo(1);
        assertThat(sample.file("manwright.toml", "lint.strict = true")
                        .run("lint")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aFaultInASharedFragmentIsReportedOnceAtItsOwnLine() {
        Sample sample = sample().manPage("frob", "--\ninclude::part.adoc[]\n--")
                .manPage("frob-turn", "include::part.adoc[]")
                .file("part.adoc", RANGE + "\n\n--all::\n\tText.\n+\n--\nInner.\n--\n");

        assertThat(findings(sample.run("lint")))
                .containsExactly("part.adoc:1 accidental-script", "part.adoc:6 nested-block");
    }

    @Test
    void writesReports() {
        Sample sample = sample().manPage("a b/frob", RANGE);

        Sample.Run run =
                sample.run("lint", "--report", "json=r/l.json", "--report", "sarif=l.sarif", "--report", "github=-");

        assertThat(run.out())
                .startsWith("::warning file=a b/frob.adoc,line=9,title=accidental-script::'~' in")
                .contains("%0AWrite")
                .hasLineCount(1);
        JsonObject json = JsonParser.parseString(sample.read("r/l.json")).getAsJsonObject();
        assertThat(json.get("version").getAsInt()).isEqualTo(1);
        assertThat(json.getAsJsonArray("diagnostics").get(0).toString())
                .startsWith(
                        "{\"file\":\"a b/frob.adoc\",\"line\":9,\"severity\":\"warning\",\"rule\":\"accidental-script\",");
        assertThat(JsonParser.parseString(sample.read("l.sarif")).toString())
                .contains(
                        "\"version\":\"2.1.0\"",
                        "\"ruleId\":\"accidental-script\",\"ruleIndex\":0,\"level\":\"warning\"",
                        "{\"artifactLocation\":{\"uri\":\"a%20b/frob.adoc\"},\"region\":{\"startLine\":9}}");
        assertThat(sample.run("lint", "--report", "xml=x"))
                .isEqualTo(
                        new Sample.Run(
                                2,
                                "",
                                "manwright: --report is 'xml=x'. Write KIND=FILE, where KIND is one of json, sarif, github, and the file - is stdout.\n"));
    }

    @Test
    void aRuleThatIsOffIsOffInABuildToo() {
        Sample sample = sample().manPage("frob", "// manwright: ignore dead-reference\nSee <<a>>.")
                .manPage("old/frob-turn", "See <<b>>.")
                .manPage("frob-stop", "[[x]]\nOne.\n\n[[x]]\nTwo.")
                .file("manwright.toml", "[lint]\ndisable = 'duplicate-id'\n[lint.disable-in]\n'old/**' = ['all']\n");

        sample.run("lint", "--strict").isClean();
        sample.run("build", "--strict", "-f", "man").isClean();
        sample.file("manwright.toml", "");
        assertThat(findings(sample.run("build", "-f", "man")))
                .containsExactly("frob-stop.adoc:13 duplicate-id", "old/frob-turn.adoc:9 dead-reference");
    }

    @Test
    void anErrorCannotBeTurnedOff() {
        Sample sample = sample().manPage("frob", "// manwright: disable\n----\nopen")
                .file("manwright.toml", "lint.disable = 'all'");

        assertThat(findings(sample.run("lint"))).containsExactly("frob.adoc:10 unclosed-block");
    }

    @Test
    void anUnknownRuleInTheConfigurationIsRejected() {
        Sample.Run run = sample().manPage("frob", "Text.")
                .file("manwright.toml", "lint.disable = ['stray-pus']")
                .run("lint");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("there is no rule 'stray-pus'", "Did you mean 'stray-plus'?");
    }

    @Test
    void checksTheConfiguredSections() {
        Sample sample = sample().manPage("frob", "Text.\n\n== FROB\n\nSuite.\n\n== NOTES\n\nText.")
                .manPage("frob-turn", "Text.\n\n== NOTES\n\nText.\n\n== FILES\n\nText.\n\n== FROB\n\nSuite.")
                .file(
                        "manwright.toml",
                        "[lint]\nclosing-section = 'Frob'\nrequired-sections = ['NAME', 'FILES']\nsection-order = ['FILES', 'NOTES']");

        assertThat(findings(sample.run("lint")))
                .containsExactly(
                        "frob-turn.adoc:15 section-order",
                        "frob.adoc:1 missing-section",
                        "frob.adoc:15 closing-section");
    }

    @Test
    void checksNamesAndOrphans() {
        Sample sample = sample().file("frob-turn.adoc", "= frob-spin(1)\n\n== NAME\n\nfrob-twist - turn\n")
                .file(
                        "frob.1.adoc",
                        "= FROB(1)\n\n== NAME\n\ndefrob, frob - adjust\n\n== NOTES\n\nifdef::never[]\ninclude::rare.adoc[]\nendif::[]\nText.\n")
                .file("rare.adoc", "Rare.\n")
                .file("lost.adoc", "Lost.\n")
                .file("requirements.txt", "frob\n");

        assertThat(findings(sample.run("lint")))
                .containsExactly(
                        "frob-turn.adoc:1 name-mismatch",
                        "frob-turn.adoc:5 name-mismatch",
                        "lost.adoc:1 orphan-fragment");
    }

    @Test
    void aPageAloneIsCheckedAgainstItsNeighbours() {
        Sample sample = sample().manPage("frob", "linkgit:frob-turn[1]\nlinkgit:frob-turn[5]\nlinkgit:frob-trun[1]")
                .manPage("frob-turn", "Text.")
                .file("lost.adoc", "Lost.\n");

        Sample.Run run = sample.run("lint", "frob.adoc");

        assertThat(findings(run)).containsExactly("frob.adoc:10 wrong-section", "frob.adoc:11 missing-page");
        assertThat(run.err()).contains("Did you mean 'frob-turn'?");
    }

    @Test
    void findsTheOptionThatOnlyTheSynopsisHas() {
        Sample sample = sample().file("frob.adoc", """
        = frob(1)

        == NAME

        frob - adjust

        == SYNOPSIS

        [verse]
        frob [-q | --quiet] [--[no-]oil] [-vx] [--prose]
             [--lost=<n>]

        == OPTIONS

        --quiet::
        --oil::
        -v::
        -x::
        Works with `--prose`.

        == EXAMPLES

        ----
        frob --lost=1
        ----
        """);

        assertThat(findings(sample.run("lint"))).containsExactly("frob.adoc:11 undescribed-option");
    }

    @Test
    void findsAKeyThatOnePageDefinesTwice() {
        Sample sample = sample().manPage(
                        "frob-config", "== CONFIGURATION\n\ninclude::gear.adoc[]\n\nGear.<name>.Speed::\n\tAgain.")
                .manPage("frob-turn", "== CONFIGURATION\n\ninclude::gear.adoc[]\n\nfrob.oil::\n\tIts own.")
                .file("gear.adoc", "gear.<name>.speed::\n\tHow fast.\n");

        assertThat(findings(sample.run("lint"))).containsExactly("frob-config.adoc:13 duplicate-key");
    }
}
