package org.manwright.internal.config;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.UsageException;

/** All of {@code manwright.toml}. Each table has a record that reads it. */
public record Config(
        ManualConfig manual,
        SourceConfig source,
        List<Attribute> attributes,
        LinkConfig links,
        BuildConfig build,
        LintConfig lint,
        SiteConfig site,
        HistoryConfig history,
        PdfConfig pdf,
        VerifyConfig verify) {
    public static final String FILE_NAME = "manwright.toml";
    private static final int FORMAT = 1;

    /** Reads the file in this folder, or gives the defaults where there is none. */
    public static Config read(Path folder, Consumer<Path> gate, Consumer<Diagnostic> warnings) {
        ConfigTable root = ConfigTable.read(folder.resolve(FILE_NAME), gate, warnings);
        checkFormat(root, FORMAT);
        Config config = new Config(
                ManualConfig.read(root.table("manual")),
                SourceConfig.read(root.table("source")),
                Attribute.read(root.table("attributes")),
                LinkConfig.read(root.table("links")),
                BuildConfig.read(root.table("build")),
                LintConfig.read(root.table("lint")),
                SiteConfig.read(root.table("site")),
                HistoryConfig.read(root.table("history")),
                PdfConfig.read(root.table("pdf")),
                VerifyConfig.read(root.table("verify")));
        root.finish();
        return config;
    }

    public Config withSite(SiteConfig other) {
        return new Config(manual, source, attributes, links, build, lint, other, history, pdf, verify);
    }

    static void checkFormat(ConfigTable root, int newest) {
        int format = root.number("format", 1, Integer.MAX_VALUE).orElse(1);
        if (format > newest) {
            throw new UsageException(List.of(Diagnostic.error(
                    root.position("format"),
                    "config-value",
                    "the file has format " + format + ", and this manwright reads up to " + newest,
                    "Upgrade manwright.")));
        }
    }
}
