package viexplorer.lessons;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lesson's text, cut into words and formulas. */
public record Passage(List<Piece> pieces) {
    public record Piece(String text, boolean isFormula) {}

    public Stream<String> formulas() {
        return pieces.stream().filter(Piece::isFormula).map(Piece::text);
    }

    /** Empty where a formula is not closed. */
    public static Optional<Passage> of(String text) {
        String[] parts = text.split("(?<!\\\\)\\$", -1);
        List<Piece> pieces = IntStream.range(0, parts.length)
                .filter(i -> !parts[i].isEmpty())
                .mapToObj(i -> new Piece(i % 2 == 1 ? parts[i] : parts[i].replace("\\$", "$"), i % 2 == 1))
                .toList();
        return parts.length % 2 == 1 ? Optional.of(new Passage(pieces)) : Optional.empty();
    }
}
