package org.manwright.internal.examples.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.examples.Result;

/** Workflow commands, which GitHub Actions shows as annotations on the lines concerned. */
final class GithubReport {
    private GithubReport() {}

    static String of(Findings findings) {
        StringBuilder commands = new StringBuilder();
        for (Result result : findings.results()) {
            if (findings.isNew(result)) {
                String message = Stream.concat(Stream.of(result.reason()), Findings.difference(result).stream())
                        .collect(Collectors.joining("\n"));
                commands.append("::error file=%s,line=%d,title=%s::%s\n"
                        .formatted(
                                property(findings.file(result)),
                                result.position().line(),
                                property(result.verdict().label() + ": " + Findings.firstLine(result.command())),
                                data(message)));
            }
        }
        return commands.toString();
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
