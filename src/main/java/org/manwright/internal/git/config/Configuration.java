package org.manwright.internal.git.config;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.shell.process.UnsupportedException;

/** The settings of every scope, weakest first. Keys may be asked for in any case. */
public record Configuration(List<Setting> settings) {
    public List<Setting> all(String key) {
        String canonical = ConfigKey.canonical(key);
        return settings.stream()
                .filter(setting -> setting.key().equals(canonical))
                .toList();
    }

    public Optional<Setting> last(String key) {
        return all(key).stream().reduce((earlier, later) -> later);
    }

    public Optional<String> get(String key) {
        return last(key).map(Setting::text);
    }

    public List<String> values(String key) {
        return all(key).stream().map(Setting::text).toList();
    }

    public boolean flag(String key, boolean fallback) {
        return last(key).map(Setting::asBoolean).orElse(fallback);
    }

    public int number(String key, int fallback) {
        return last(key).map(setting -> (int) setting.asNumber()).orElse(fallback);
    }

    /** The names of a section's subsections, such as the remotes, in order of appearance. */
    public List<String> subsections(String section) {
        return settings.stream()
                .map(Setting::key)
                .filter(key -> key.startsWith(section + ".") && key.lastIndexOf('.') > section.length())
                .map(key -> key.substring(section.length() + 1, key.lastIndexOf('.')))
                .distinct()
                .toList();
    }

    /** Refuses to go on if any of these keys is set to something other than false. */
    public void refuse(String... keys) {
        for (String key : keys) {
            if (last(key).filter(setting -> setting.truth().orElse(true)).isPresent()) {
                throw new UnsupportedException("the config key " + key);
            }
        }
    }

    /** Refuses to go on if a section sets a key with any other name than these. Subsections are not looked at. */
    public void allowOnly(String section, Collection<String> names) {
        for (Setting setting : settings) {
            String key = setting.key();
            if (key.startsWith(section + ".")
                    && key.lastIndexOf('.') == section.length()
                    && names.stream().noneMatch(key.substring(section.length() + 1)::equalsIgnoreCase)) {
                throw new UnsupportedException("the config key " + key);
            }
        }
    }
}
