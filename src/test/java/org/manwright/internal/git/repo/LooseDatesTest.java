package org.manwright.internal.git.repo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dates are those that {@code git rev-parse --since} gave with its clock set to the same moment. */
class LooseDatesTest {
    private final LooseDates dates = new LooseDates(OffsetDateTime.parse("2026-03-31T14:30:10Z"));

    @ParameterizedTest
    @CsvSource({
        "today, 2026-03-31T00:00:00",
        "yesterday, 2026-03-30T14:30:10",
        "noon, 2026-03-31T12:00:00",
        "tea, 2026-03-30T17:00:00",
        "noon yesterday, 2026-03-30T12:00:00",
        "yesterday 5pm, 2026-03-30T17:00:00",
        "10:00, 2026-03-31T10:00:00",
        "last week, 2026-03-24T14:30:10",
        "1 month ago, 2026-03-03T14:30:10",
        "last monday, 2026-03-30T14:30:10",
        "2 tuesdays ago, 2026-03-17T14:30:10",
        "two days ago, 2026-03-29T14:30:10",
        "1.week.ago, 2026-03-24T14:30:10",
        "3days, 2026-03-28T14:30:10",
        "1 year 1 day ago, 2025-03-30T14:30:10",
        "2023, 2023-03-31T14:30:10",
        "January 2023, 2023-01-31T14:30:10",
        "Dec 25, 2025-12-25T14:30:10",
        "'January 2nd, 2024', 2024-01-02T14:30:10",
        "2024-01-01 9am, 2024-01-01T09:00:00",
        "never, 1970-01-01T00:00:00",
        "a week ago, 2026-03-31T14:30:10",
        "tomorrow, 2026-03-31T14:30:10"
    })
    void readsADateAsGitDoes(String text, String expected) {
        assertThat(dates.parse(text)).contains(OffsetDateTime.parse(expected + "Z"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 min ago", "2024-01", "20240101"})
    void givesNoDateWhereGitMisreadsTheText(String text) {
        assertThat(dates.parse(text)).isEmpty();
    }
}
