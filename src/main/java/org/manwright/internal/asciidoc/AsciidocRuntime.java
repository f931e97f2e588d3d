package org.manwright.internal.asciidoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.asciidoctor.jruby.extension.processorproxies.BlockProcessorProxy;
import org.asciidoctor.jruby.extension.processorproxies.InlineMacroProcessorProxy;
import org.asciidoctor.jruby.extension.processorproxies.TreeprocessorProxy;
import org.asciidoctor.jruby.internal.JRubyAsciidoctor;
import org.jruby.exceptions.RaiseException;
import org.manwright.internal.asciidoc.extension.PageLinkMacro;
import org.manwright.internal.asciidoc.extension.QandaRepair;
import org.manwright.internal.asciidoc.extension.SynopsisBlock;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.work.Workers;

/** One AsciidoctorJ with the bridge loaded. Starting it takes seconds; several threads may then use it at once. */
public final class AsciidocRuntime {
    /** With its path known, Asciidoctor loads where the launcher has turned RubyGems off, which saves half a second. */
    private static final String GEM = "gems/asciidoctor-2.0.26/lib";

    private final JRubyAsciidoctor asciidoctor;
    private final RubyValue bridge;
    private final Map<List<String>, RubyValue> registries = new ConcurrentHashMap<>();

    private static final class Shared {
        static final CompletableFuture<AsciidocRuntime> RUNTIME = Workers.start(() -> new AsciidocRuntime(List.of()));
    }

    private AsciidocRuntime(List<String> rubyExtensions) {
        asciidoctor = JRubyAsciidoctor.create(List.of("uri:classloader:/" + GEM));
        bridge = run(AsciidocRuntime.class, "bridge.rb");
        run(AsciidocRuntime.class, "limits.rb");
        // An extension may add markup that the shortcuts know nothing of.
        if (rubyExtensions.isEmpty()) {
            run(AsciidocRuntime.class, "shortcuts.rb");
        } else {
            loadRubyGems();
        }
        for (String library : rubyExtensions) {
            try {
                new RubyValue(asciidoctor.getRubyRuntime().getKernel()).call("require", library);
            } catch (RaiseException e) {
                throw new UsageException("the Ruby extension '" + library + "' did not load: " + e.getMessage()
                        + ". Give -r the path of a working .rb file.");
            }
        }
    }

    /** Ruby extensions change a runtime for good, so they get one of their own. */
    public static AsciidocRuntime with(List<String> rubyExtensions) {
        return rubyExtensions.isEmpty() ? Workers.await(Shared.RUNTIME) : new AsciidocRuntime(rubyExtensions);
    }

    /** A failure shows when the runtime is first used. */
    public static void startShared() {
        Objects.requireNonNull(Shared.RUNTIME);
    }

    synchronized void loadRubyGems() {
        new RubyValue(asciidoctor.getRubyRuntime().getKernel()).call("require", "rubygems");
    }

    RubyValue newJob(IncludeFeed feed) {
        return bridge.call("job", feed);
    }

    RubyValue registry(List<String> linkMacros) {
        return registries.computeIfAbsent(
                linkMacros,
                names -> bridge.call(
                        "registry",
                        new RubyValue(InlineMacroProcessorProxy.register(asciidoctor, new PageLinkMacro(names))),
                        new RubyValue(TreeprocessorProxy.register(asciidoctor, new QandaRepair())),
                        new RubyValue(BlockProcessorProxy.register(asciidoctor, new SynopsisBlock()))));
    }

    /** Runs a script that lies beside a class, and returns its value. */
    RubyValue run(Class<?> owner, String resource) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource))) {
            return new RubyValue(
                    asciidoctor.getRubyRuntime().executeScript(new String(in.readAllBytes(), UTF_8), resource));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
