package viexplorer.language;

/**
 * A {@code param} line with its numbers worked out.
 *
 * @param value the chosen value, or else the default
 * @param standard the default
 * @param low with {@code high}, the slider's travel; a typed value may lie outside it
 * @param help the line's comment
 */
public record Param(String name, double value, double standard, double low, double high, boolean whole, String help) {}
