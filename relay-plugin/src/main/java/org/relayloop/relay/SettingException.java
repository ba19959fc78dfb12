package org.relayloop.relay;

/** Refuses a setting. The message says what is wrong and how to mend it; the caller adds the file and the line. */
public final class SettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String key;
    private final String problem;

    /** Refuses the setting with this key, or with an empty key the element as a whole. */
    public SettingException(String key, String problem) {
        super(key.isEmpty() ? problem : key + ": " + problem);
        this.key = key;
        this.problem = problem;
    }

    public String key() {
        return key;
    }

    public String problem() {
        return problem;
    }
}
