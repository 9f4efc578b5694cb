package viexplorer.ui.internal.editor;

import java.util.Optional;
import viexplorer.base.BadInputException;
import viexplorer.language.Mistake;
import viexplorer.language.Place;

/**
 * What the editor says under its text.
 *
 * @param place where the mistake is, in the text as it is now
 */
record Verdict(Kind kind, String sentence, Optional<Place> place) {
    enum Kind {
        RUNS,
        MISTAKE,
        /** The screen's setup does not run the text. */
        ABSENT
    }

    static Verdict of(Kind kind, String sentence) {
        return new Verdict(kind, sentence, Optional.empty());
    }

    static Verdict of(BadInputException refusal) {
        return refusal instanceof Mistake mistake
                ? new Verdict(
                        Kind.MISTAKE,
                        "Line " + mistake.place().line() + ": " + mistake.reason(),
                        Optional.of(mistake.place()))
                : of(Kind.MISTAKE, refusal.sentence());
    }

    Verdict and(String more) {
        return new Verdict(kind, sentence + " " + more, place);
    }

    Verdict unplaced() {
        return of(kind, sentence);
    }
}
