package org.manwright.internal.examples.report;

/** The reports for machines. */
public enum ReportKind {
    JSON,
    JUNIT,
    TAP,
    GITHUB;

    public String render(Findings findings) {
        return switch (this) {
            case JSON -> JsonReport.of(findings);
            case JUNIT -> JunitReport.of(findings);
            case TAP -> TapReport.of(findings);
            case GITHUB -> GithubReport.of(findings);
        };
    }
}
