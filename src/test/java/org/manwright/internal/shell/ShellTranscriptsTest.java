package org.manwright.internal.shell;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.manwright.testing.Transcripts;

class ShellTranscriptsTest {
    @TestFactory
    Stream<DynamicTest> printsWhatBashAndTheGnuToolsPrinted() throws IOException {
        return Transcripts.tests("shell");
    }
}
