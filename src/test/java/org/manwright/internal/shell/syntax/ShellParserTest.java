package org.manwright.internal.shell.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellParserTest {
    private static final List<String> TOKENS = List.of(
            ("if then elif else fi for in do done while until case esac function time ! { } [[ ]] ( ) (( )) $( $(( ${ $[ <( ` ' \" $' \\ ; ;; ;& & &&"
                            + " | || < > >> << <<- <<< 2>&1 # = += =~ [ ] / : - % a x= 1 $ @ * ~ é")
                    .split(" "));

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.of(TOKENS), Arbitraries.of(TOKENS).map(token -> token + " "), Arbitraries.of(" ", "\n"));
        return Arbitraries.oneOf(
                piece.list().ofMaxSize(25).map(pieces -> String.join("", pieces)),
                Arbitraries.strings().ofMaxLength(40));
    }

    @Property(seed = "20240101", tries = 10_000)
    void everyTextEndsInAResult(@ForAll("texts") String text) {
        Parse parse = ShellParser.parse(text);
        if (parse instanceof Parse.Complete complete) {
            assertThat(ShellParser.simpleCommands(complete.command())).allMatch(command -> command.line() >= 1);
        } else if (parse instanceof Parse.Invalid invalid) {
            assertThat(invalid.line()).isPositive();
        } else {
            assertThat(((Parse.Incomplete) parse).reason()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"( ", "$(", "\"${a:-", "{ ", "if ", "a=(", "$((", "f() ", "<("})
    void deepNestingIsAFaultRatherThanAnOverflow(String opening) {
        assertThat(ShellParser.parse(opening.repeat(5000))).isInstanceOf(Parse.Invalid.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a \\",
                "a 'b",
                "a \"b",
                "a |",
                "a &&",
                "cat <<E\nb",
                "if a; then",
                "for a in b",
                "a $(b",
                "case a in",
                "f() {"
            })
    void unfinishedTextAsksForMore(String text) {
        assertThat(ShellParser.isIncomplete(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a )", "fi", "a > ", "| a", "a ;; b", "git add <file>", "if; then a; fi"})
    void brokenTextIsInvalid(String text) {
        assertThat(ShellParser.parse(text)).isInstanceOf(Parse.Invalid.class);
    }
}
