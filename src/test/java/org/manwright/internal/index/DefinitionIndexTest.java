package org.manwright.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Sample;

class DefinitionIndexTest {
    @TempDir
    Path folder;

    private List<String> anchors(Sample sample) {
        ManualIndex index = sample.load().index();
        return new DefinitionIndex(index)
                .of(index.pages().get(0)).all().stream().map(Definition::anchor).toList();
    }

    private List<String> anchors(String body) {
        return anchors(new Sample(folder).manPage("frob", body));
    }

    @Test
    void everySpellingOfAnOptionHasAnAnchor() {
        assertThat(anchors("""
                `-m <msg>`::
                `--message=<msg>`:: A.
                -q, --quiet:: B.
                `--[no-]edit`:: C.
                `-<n>`:: D.
                `--message`:: Again.
                """))
                .containsExactly(
                        "option-m",
                        "option--message",
                        "option-q",
                        "option--quiet",
                        "option--edit",
                        "option--no-edit",
                        "option-number",
                        "option--message-2");
    }

    @Test
    void anAuthorKeepsTheirIds() {
        assertThat(anchors("[[option--all]]\nText.\n\n--all:: A.\n[[mine]]Why so?:: B."))
                .containsExactly("option--all-2", "mine");
    }

    @Test
    void tellsKeysAndVariablesFromFilesAndOtherTerms() {
        assertThat(anchors("""
                core.editor (deprecated):: A.
                `branch.<name>.remote`:: B.
                advice.*::
                +
                --
                pushFailed;; C.
                --
                notes.txt:: D.
                v1.2:: E.
                FROB_DIR:: F.
                FETCH_HEAD:: G.

                == ENVIRONMENT

                HOME, `$PAGER`:: H.

                == FILES

                config.local:: I.

                == GLOSSARY

                bare widget:: J.
                """))
                .containsExactly(
                        "config-core.editor",
                        "config-branch.name.remote",
                        "config-advice.any",
                        "config-advice.pushFailed",
                        "item-notes-txt",
                        "item-v1-2",
                        "env-FROB_DIR",
                        "item-FETCH-HEAD",
                        "env-HOME",
                        "env-PAGER",
                        "item-config-local",
                        "term-bare-widget");
    }

    @Test
    void findsKeysInBulletsAndWithSigils() {
        assertThat(anchors("""
                * `lfs.url` / `remote.<remote>.lfsurl`
                +
                A.
                * `lfs.only` is mentioned here.

                == CONFIGURATION

                $projectroot:: B.
                """)).containsExactly("config-lfs.url", "config-remote.remote.lfsurl", "config-projectroot");
    }

    @Test
    void theKeysOfAFlatFileArePlainWords() {
        assertThat(anchors(new Sample(folder).file("frob.conf.adoc", """
                = frob.conf(5)

                == NAME

                frob.conf - settings

                == DESCRIPTION

                Mode:: A.
                fast::: B.
                """))).containsExactly("config-Mode", "item-fast");
    }

    @Test
    void codeNamesTheMainDefinitionInAnyCaseAndWithAnySubsection() {
        DefinitionIndex index = new DefinitionIndex(new Sample(folder)
                .manPage("a-branch", "branch.<branch>.remote:: Short.")
                .manPage("frob-config", "branch.<name>.remote:: A.\ncore.autoCrlf:: B.\nalias.*:: C.\nFROB_DIR:: D.")
                .load()
                .index());
        Function<String, List<String>> named = code -> index.named(code).stream()
                .map(found -> found.page().path() + " " + found.name())
                .toList();

        assertThat(index.keys()).hasSize(3);
        assertThat(named.apply("branch.release/1.0.remote"))
                .containsExactly("frob-config branch.<name>.remote", "a-branch branch.<branch>.remote");
        assertThat(named.apply("CORE.autocrlf=true")).containsExactly("frob-config core.autoCrlf");
        assertThat(named.apply("$FROB_DIR")).containsExactly("frob-config FROB_DIR");
        assertThat(Stream.of("alias.c", "core.autocrlf is", "", "=").map(named)).allMatch(List::isEmpty);
    }
}
