package viexplorer.base.internal;

/** What differs between systems takes one of these, so that a test on any system can pass in another. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    LINUX,
    OTHER;

    public static OperatingSystem current() {
        return named(System.getProperty("os.name", ""));
    }

    /** By the value of the property {@code os.name}. */
    public static OperatingSystem named(String name) {
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        if (name.startsWith("Mac")) {
            return MAC;
        }
        return name.startsWith("Linux") ? LINUX : OTHER;
    }
}
