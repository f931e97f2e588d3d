package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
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
            Options.of("-q|--quiet -t|--tags -b|-h|--heads|--branches --refs --get-url --exit-code --symref --sort=");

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
        if (arguments.words().equals(List.of("-h"))) {
            throw GitException.usage("git ls-remote");
        }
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
        Source other = remote != null ? remote.source() : Source.open(context, context.directory(), url);
        if (named == null && !arguments.has("-q")) {
            context.console().report("From " + url);
        }
        Map<String, ObjectId> offered = new LinkedHashMap<>();
        for (Map.Entry<String, ObjectId> ref : other.refs().entrySet()) {
            offered.put(ref.getKey(), ref.getValue());
            if (!arguments.has("--refs") && !other.peel(ref.getValue()).equals(ref.getValue())) {
                offered.put(ref.getKey() + "^{}", other.peel(ref.getValue()));
            }
        }
        List<String> names = offered.keySet().stream()
                .filter(name -> isWanted(name, arguments))
                .sorted(order(arguments, context.config(), List.copyOf(offered.keySet())))
                .toList();
        for (String name : names) {
            if (arguments.has("--symref") && other.target(name).isPresent()) {
                context.console().println("ref: " + other.target(name).orElse("") + "\t" + name);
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

    private static Comparator<String> order(Arguments arguments, Configuration config, List<String> listed) {
        String key = arguments.value("--sort").orElse(null);
        if (key == null) {
            return Comparator.comparingInt(listed::indexOf);
        }
        if (!key.matches("-?(v:|version:)?refname")) {
            throw new UnsupportedException("git ls-remote --sort=" + key);
        }
        Comparator<String> order = key.contains(":") ? VersionOrder.of(config) : Index.PATH_ORDER;
        return key.startsWith("-") ? order.reversed() : order;
    }
}
