package org.manwright.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.asciidoc.AsciidocRuntime;
import org.manwright.internal.config.Config;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.model.Imprint;
import org.manwright.internal.repository.GitFolder;
import org.manwright.internal.repository.GitRepository;
import org.manwright.internal.repository.RepositoryFacts;
import org.manwright.internal.source.Boundary;
import org.manwright.internal.source.CommandIncludes;
import org.manwright.internal.source.CommandList;
import org.manwright.internal.source.Discovery;
import org.manwright.internal.source.Includes;
import org.manwright.internal.source.SourceFiles;
import org.manwright.internal.source.SourceTree;

/** A source folder with its configuration, as found on disk. Nothing is parsed yet. */
public final class Project {
    private final ProjectOptions options;
    private final Path root;
    private final Optional<Path> workTree;
    private final Config config;
    private final SourceFiles files;
    private final Boundary boundary;
    private final SourceTree tree;
    private final CommandList commands;
    private final Includes includes;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private @Nullable Imprint imprint;
    private @Nullable RepositoryFacts revision;

    /** Throws {@link UsageException} if a source is missing or the configuration is wrong. */
    public Project(ProjectOptions options) {
        this(options, rootOf(options), null, null);
    }

    /**
     * Opens a copy of a revision, whose top is that of the options.
     *
     * @param today the project whose website's address and look it takes, if any
     */
    public Project(ProjectOptions options, RepositoryFacts revision, @Nullable Project today) {
        this(options, rootOf(options), revision, today);
    }

    private Project(ProjectOptions options, Path root, @Nullable RepositoryFacts revision, @Nullable Project today) {
        this.options = options;
        this.root = root;
        this.revision = revision;
        files = new SourceFiles(options.recall());
        List<Path> sources = sources(options);
        workTree = revision == null ? GitFolder.workTree(root, options.top()) : Optional.of(options.top());
        List<Path> readable = new ArrayList<>(List.of(root, workTree.orElse(root)));
        readable.addAll(options.includeFolders());
        readable.addAll(today == null ? List.of() : today.lookFiles());
        boundary = new Boundary(readable, options.gate());
        Path configFile = root.resolve(Config.FILE_NAME);
        if (Files.isSymbolicLink(configFile)) {
            boundary.require(configFile, new Position(configFile, 0));
        }
        Config own = Config.read(root, options.gate(), diagnostics::add);
        config = today == null ? own : own.withSite(own.site().dressedAs(today.config.site(), today.root));
        tree = new Discovery(root, config.source(), files, boundary, options.output()).discover(sources);
        diagnostics.addAll(tree.diagnostics());
        commands = readCommands();
        List<Path> folders = Stream.concat(options.includeFolders().stream(), config.source().includeFolders().stream())
                .toList();
        includes = new Includes(root, folders, boundary, files, new CommandIncludes(commands, tree.neighbours()));
    }

    /** Where no page can come from the cache, starts the parser, so that it loads while the sources are found. */
    public static void prepare(ProjectOptions options) {
        if (options.rubyExtensions().isEmpty() && !(options.cached() && Files.isDirectory(options.cacheFolder()))) {
            AsciidocRuntime.startShared();
        }
    }

    /** The source folder that these options lead to. */
    public static Path rootOf(ProjectOptions options) {
        return commonFolder(sources(options));
    }

    private static List<Path> sources(ProjectOptions options) {
        Path here = options.workingDirectory();
        for (Path source : options.sources()) {
            if (!Files.isDirectory(source) && !Files.isRegularFile(source)) {
                throw new UsageException("there is no file or folder '" + new Position(source, 0).displayFile(here)
                        + "'. Name the folder of the manual, or its files.");
            }
        }
        return options.sources().isEmpty()
                ? List.of(Stream.of("Documentation", "docs")
                        .map(here::resolve)
                        .filter(Files::isDirectory)
                        .findFirst()
                        .orElse(here))
                : options.sources();
    }

    private static Path commonFolder(List<Path> sources) {
        Path common = sources.get(0);
        while (!Files.isDirectory(common) || !allWithin(sources, common)) {
            common = Objects.requireNonNull(common.getParent(), "the sources share no folder");
        }
        return common;
    }

    private static boolean allWithin(List<Path> sources, Path folder) {
        return sources.stream().allMatch(source -> source.startsWith(folder));
    }

    public Optional<Path> commandListFile() {
        return config.source().commandList().or(() -> CommandList.find(root, workTree.orElse(options.top())));
    }

    private CommandList readCommands() {
        Optional<Path> file = commandListFile();
        try {
            if (file.isPresent() && (config.source().commandList().isPresent() || Files.isSymbolicLink(file.get()))) {
                boundary.require(file.get(), new Position(file.get(), 0));
            }
            return file.map(files::read).map(CommandList::of).orElse(CommandList.NONE);
        } catch (RefusalException e) {
            diagnostics.add(e.diagnostic());
            return CommandList.NONE;
        }
    }

    /** Throws {@link UsageException} if nothing was found in the folder, which the user knows by this name. */
    public void requirePages(String folder) {
        if (tree.pages().isEmpty() && tree.diagnostics().isEmpty()) {
            throw new UsageException("there is no AsciiDoc file with a title in '" + folder
                    + "'. Name the manual's folder or files, or start one with 'manwright init'.");
        }
    }

    /** Parses other files of the same source folder, each as a page. */
    public Manual loadOthers(List<Path> others) {
        return new Project(options.withSources(others, options.top()), root, null, null).load();
    }

    /** Parses the pages, or takes them from the cache. */
    public Manual load() {
        return new ManualLoader(this).load();
    }

    public synchronized Imprint imprint() {
        if (imprint == null) {
            imprint = Imprints.of(config.manual(), options.environment(), this::facts, tree);
        }
        return imprint;
    }

    /** Empty without a repository, and for one that is damaged or has no commit: a manual builds without. */
    public synchronized Optional<RepositoryFacts> facts() {
        if (revision == null) {
            revision = git().flatMap(git -> options.memo("repository", git.stamp(), RepositoryFacts.class)
                            .or(() -> GitRepository.tryRead(git, GitRepository::facts)))
                    .orElse(null);
        }
        return Optional.ofNullable(revision);
    }

    /** The website's theme folder and logo. */
    public List<Path> lookFiles() {
        return Stream.concat(
                        Stream.of(config.site().themeFolder(root)),
                        config.site().logo().map(SiteConfig.Located::path).stream())
                .filter(boundary::contains)
                .toList();
    }

    public Optional<GitFolder> git() {
        return workTree.flatMap(folder -> GitFolder.of(folder, options.top()));
    }

    public ProjectOptions options() {
        return options;
    }

    /** The source folder. */
    public Path root() {
        return root;
    }

    /** The top of the repository that holds the source folder. */
    public Optional<Path> workTree() {
        return workTree;
    }

    public Config config() {
        return config;
    }

    public SourceFiles files() {
        return files;
    }

    public Boundary boundary() {
        return boundary;
    }

    public SourceTree tree() {
        return tree;
    }

    public CommandList commands() {
        return commands;
    }

    public Includes includes() {
        return includes;
    }

    /** The faults found while opening. */
    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }
}
