package org.manwright.internal.git;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.manwright.testing.Transcripts;

/** Replays what real Git printed. */
class GitTranscriptsTest {
    @TestFactory
    Stream<DynamicTest> printsWhatGitPrints() throws IOException {
        return Transcripts.tests("git");
    }
}
