package org.manwright.internal.examples.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
    private static boolean matches(String shown, String actual) {
        return new Expectation(Screen.lines(shown), Rules.DEFAULT)
                .match(Screen.lines(actual), Bindings.NONE)
                .matches();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | [main (x)] a*            | [main (x)] a*
            false | [main]                   | m
            false | a.c                      | abc
            false | a                        | a;b
            false | a;b                      | a
            false | a;b                      | a;;b
            true  | a;b                      | a;hint: try;b;hint: more
            false | a;hint: shown            | a
            true  | done                     | 50%\\rdone\\r
            true  | a       b                | a\\tb
            false | a b                      | a\\tb
            true  | a;...;...;b              | a;b
            true  | ...;b;...;b              | b;x;b;y;b
            false | ...;b;...;b              | b
            true  | a......b;...             | ab
            true  | ...a...;...;...c         | xay;c
            false | a...b                    | a;b
            false | a...a                    | a
            true  | ...;1a1a1a1 x;1a1a1a1 y  | 2b2b2b2 x;3c3c3c3 x;3c3c3c3 y
            false | 1a1a1a1 1a1a1a1          | 2b2b2b2 3c3c3c3
            false | 1a1a1a1 4d4d4d4          | 2b2b2b2 2b2b2b2
            true  | 1a1a1a1 1a1a1a1ff        | 2b2b2b2 2b2b2b2ee
            false | 1a1a1a                   | 2b2b2b
            false | index 0000000            | index 2b2b2b2
            true  | at 1143414668 -0500      | at 1704067260 +0000
            true  | Tue May 16 17:18:22 2006 -0700 | Mon Jan 1 00:01:00 2024 +0000
            false | Tue May 16 17:18:22 2006 -0700 | yesterday
            false | due 2006-05-16           | due 2024-01-01
            """)
    void compares(boolean expected, String shown, String actual) {
        assertThat(matches(shown.replace(';', '\n'), actual.replace(';', '\n').translateEscapes()))
                .isEqualTo(expected);
    }

    /** A matcher that backtracks would not finish either of these. */
    @Test
    void manyWildcardsStayCheap() {
        assertThat(matches("a...".repeat(60) + "b", "a".repeat(5000))).isFalse();
        assertThat(matches("...\na\n".repeat(60) + "b", "a\n".repeat(5000))).isFalse();
    }

    @Provide
    Arbitrary<List<String>> lines() {
        Arbitrary<String> word = Arbitraries.of("a", "b", "", "...", "1a1a1a1", "2b2b2b2", "3c3c3c3d", "hint:", "\t");
        return word.list()
                .ofMaxSize(3)
                .map(words -> String.join(" ", words))
                .list()
                .ofMaxSize(6)
                .map(lines -> Screen.lines(String.join("\n", lines)));
    }

    @Property(tries = 500, seed = "3")
    void aRevisionMatchesTheOutput(
            @ForAll("lines") List<String> shown,
            @ForAll("lines") List<String> actual,
            @ForAll boolean exact,
            @ForAll boolean unordered) {
        Rules rules = new Rules(exact, unordered, false, word -> false);
        List<String> revised = Edit.apply(new Expectation(shown, rules).revise(actual, Bindings.NONE));
        assertThat(new Expectation(revised, rules).match(actual, Bindings.NONE).matches())
                .isTrue();
    }
}
