package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.transport.RefSpec;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.shell.process.UnsupportedException;

/** Chooses the refs that a fetch takes, by the rules of git-fetch(1). */
record FetchPlan(Remote remote, Map<String, ObjectId> offered) {
    /** By the refspecs on the command line. Remote-tracking refs are kept up to date along the way. */
    List<Fetched> named(Mappings specs, Mappings configured) throws IOException {
        List<Fetched> refs = expand(specs, Fetched.Role.FOR_MERGE);

        for (Fetched ref : List.copyOf(refs)) {
            configured
                    .forSource(ref.source())
                    .ifPresent(spec -> refs.add(new Fetched(
                            ref.source(),
                            ref.id(),
                            spec.getDestination(),
                            spec.isForceUpdate(),
                            Fetched.Role.UNLISTED)));
        }
        return refs;
    }

    /** By the remote's refspecs and the current branch's upstream. */
    List<Fetched> configured(Mappings specs) throws IOException {
        List<String> merges = Remote.branchSetting(remote.repo(), "remote").contains(remote.name())
                ? Remote.branchSetting(remote.repo(), "merge")
                : List.of();
        if (specs.specs().isEmpty() && merges.isEmpty()) {
            return expand(Mappings.parse(List.of(Constants.HEAD)), Fetched.Role.FOR_MERGE);
        }
        List<Fetched> refs = expand(specs, Fetched.Role.NOT_FOR_MERGE);
        if (Remote.branchSetting(remote.repo(), "merge").isEmpty()
                && !refs.isEmpty()
                && !specs.specs().get(0).isWildcard()) {
            refs.set(0, refs.get(0).forMerge());
        }
        for (String source :
                merges.stream().flatMap(merge -> find(merge).stream()).toList()) {
            int at = refs.stream().map(Fetched::source).toList().indexOf(source);
            if (at >= 0) {
                refs.set(at, refs.get(at).forMerge());
            } else {
                refs.add(fetched(source, null, false, Fetched.Role.FOR_MERGE));
            }
        }
        return refs;
    }

    List<Fetched> expand(Mappings specs, Fetched.Role role) {
        List<Fetched> refs = new ArrayList<>();
        for (RefSpec spec : specs.specs()) {
            String name = Objects.requireNonNullElse(spec.getSource(), Constants.HEAD);
            if (ObjectId.isId(name)) {
                refs.add(new Fetched(
                        name, ObjectId.fromString(name), localName(spec.getDestination()), spec.isForceUpdate(), role));
            } else if (spec.isWildcard()) {
                offered.keySet().stream()
                        .filter(spec::matchSource)
                        .forEach(source -> refs.add(fetched(
                                source, spec.expandFromSource(source).getDestination(), spec.isForceUpdate(), role)));
            } else {
                refs.add(fetched(
                        find(name).orElseThrow(() -> GitException.fatal("couldn't find remote ref " + name)),
                        localName(spec.getDestination()),
                        spec.isForceUpdate(),
                        role));
            }
        }
        refs.removeIf(ref -> specs.excludes(ref.source()));
        return refs;
    }

    Fetched fetched(String source, @Nullable String destination, boolean force, Fetched.Role role) {
        if (destination != null && !(destination.startsWith(Constants.R_REFS) && Refs.isValidName(destination))) {
            throw new UnsupportedException("fetching into " + destination);
        }
        return new Fetched(source, Objects.requireNonNull(offered.get(source)), destination, force, role);
    }

    private Optional<String> find(String name) {
        return RefNames.spellings(name).stream().filter(offered::containsKey).findFirst();
    }

    private static @Nullable String localName(@Nullable String name) {
        if (name == null) {
            return null;
        }
        if (name.equals(Constants.HEAD)) {
            throw new UnsupportedException("fetching into a branch named HEAD");
        }
        return name.startsWith(Constants.R_REFS)
                ? name
                : name.matches("(heads|tags|remotes)/.*") ? Constants.R_REFS + name : Constants.R_HEADS + name;
    }
}
