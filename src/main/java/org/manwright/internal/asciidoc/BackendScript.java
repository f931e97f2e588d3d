package org.manwright.internal.asciidoc;

import java.util.List;
import java.util.function.Consumer;
import org.jruby.RubyString;

/** A Ruby script that drives one of Asciidoctor's real backends. Its value must answer {@code convert(input)}. */
public final class BackendScript {
    private final RubyValue script;

    /** What the backend logged, and the number that the script gave to the place in the input. */
    public record Message(String text, int place) {}

    /** Loads the script and the gems that it requires, which may take seconds. */
    public BackendScript(Class<?> owner, String resource) {
        AsciidocRuntime runtime = AsciidocRuntime.with(List.of());
        runtime.loadRubyGems();
        script = runtime.run(owner, resource);
    }

    /** Returns no bytes if the conversion failed, and then the last message says why. */
    public byte[] convert(String input, Consumer<Message> messages) {
        RubyValue result = script.call("convert", input);
        for (RubyValue message : result.at(1).list()) {
            messages.accept(new Message(
                    message.at(0).text().replaceAll("\\s+", " "), message.at(1).number(0)));
        }
        return ((RubyString) result.at(0).object()).getBytes();
    }
}
