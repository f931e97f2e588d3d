package org.manwright.internal.shell.process;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/**
 * One run of a program.
 *
 * @param name the name it was called by
 * @param arguments the arguments after the name
 * @param directory the working directory, as the example sees it: {@code /home/user/project}
 * @param environment the exported variables
 * @param launcher starts further programs, such as hooks
 */
public record Invocation(
        String name,
        List<String> arguments,
        String directory,
        Map<String, String> environment,
        InputStream in,
        OutputStream out,
        OutputStream err,
        World world,
        Launcher launcher) {
    /** The same surroundings for another command line. */
    public Invocation as(String otherName, List<String> otherArguments) {
        return new Invocation(otherName, otherArguments, directory, environment, in, out, err, world, launcher);
    }

    public Invocation with(Launcher other) {
        return new Invocation(name, arguments, directory, environment, in, out, err, world, other);
    }
}
