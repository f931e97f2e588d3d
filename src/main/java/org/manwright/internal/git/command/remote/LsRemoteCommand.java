package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.action.VersionOrder;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git ls-remote}. */
final class LsRemoteCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("-q|--quiet -t|--tags -b|--heads|--branches --refs --get-url --exit-code --symref --sort=");

    @Override
    public String name() {
        return "ls-remote";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        String named = arguments.operand(0).orElse(null);
        Remote remote = context.location().isEmpty()
                ? null
                : named == null ? Remote.usual(context.repo()) : new Remote(context.repo(), named);
        if (named == null && (remote == null || !remote.isConfigured())) {
            throw GitException.fatal("No remote configured to list refs from.");
        }
        String typed = Objects.requireNonNullElse(named, "");
        String url = remote != null
                ? remote.urls().get(0)
                : Endpoint.rewrite(context.config(), typed, "insteadOf").orElse(typed);
        if (arguments.has("--get-url")) {
            context.console().println(url);
            return 0;
        }
        Endpoint other = remote != null ? remote.open() : Endpoint.open(context, context.directory(), url);
        if (named == null && !arguments.has("-q")) {
            context.console().report("From " + url);
        }
        Map<String, ObjectId> offered = other.refs();
        for (Map.Entry<String, ObjectId> ref : List.copyOf(offered.entrySet())) {
            if (!arguments.has("--refs") && other.repo().parse(ref.getValue()) instanceof RevTag tag) {
                offered.put(ref.getKey() + "^{}", other.repo().peel(tag));
            }
        }
        List<String> names = offered.keySet().stream()
                .filter(name -> isWanted(name, arguments))
                .sorted(order(arguments, context.config()))
                .toList();
        for (String name : names) {
            if (arguments.has("--symref") && other.repo().refs().target(name).isPresent()) {
                context.console().println("ref: " + other.repo().refs().leaf(name) + "\t" + name);
            }
            context.console().println(Objects.requireNonNull(offered.get(name)).name() + "\t" + name);
        }
        return names.isEmpty() && arguments.has("--exit-code") ? 2 : 0;
    }

    private static boolean isWanted(String name, Arguments arguments) {
        boolean kind = arguments.hasAny("--heads", "--tags")
                ? (arguments.has("--heads") && name.startsWith(Constants.R_HEADS))
                        || (arguments.has("--tags") && name.startsWith(Constants.R_TAGS))
                : !arguments.has("--refs") || name.startsWith(Constants.R_REFS);
        return kind
                && (arguments.operands().size() < 2
                        || arguments.operands().stream()
                                .skip(1)
                                .anyMatch(tail -> Patterns.glob("*/" + tail, false, false)
                                        .matcher("/" + name)
                                        .matches()));
    }

    private static Comparator<String> order(Arguments arguments, Configuration config) {
        String key = arguments.value("--sort").orElse(null);
        if (key == null) {
            return Comparator.comparing(name -> name.replace("^{}", "\0"), Index.PATH_ORDER);
        }
        if (!key.matches("-?(v:|version:)?refname")) {
            throw new UnsupportedException("git ls-remote --sort=" + key);
        }
        Comparator<String> order = key.contains(":") ? VersionOrder.of(config) : Index.PATH_ORDER;
        return key.startsWith("-") ? order.reversed() : order;
    }
}
