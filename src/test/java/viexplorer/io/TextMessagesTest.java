package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.io.Expect.assertRefused;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.io.internal.text.Separator;

/** What a user is told about text that is faulty or ambiguous. A slash stands for a line end. */
class TextMessagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2/3,/5,6          | line 2, column 2       | missing value
            ,2,3/4,5,6/7,8,9    | line 1, column 1       | missing value
            a,b//1,2/3,NaN      | line 4, column 2 ("b") | missing value "NaN"
            NA,NA/3,4/5,6       | line 1, column 1       | missing value "NA"
            1,2/#VALUE!,4/5,6   | line 2, column 1       | missing value
            x/1/""/3            | line 3, column 1       | missing value
            1,x/3,4/5,6         | line 1, column 2       | text "x"
            1,2/3,4+2i          | line 2, column 2       | complex number
            (1+2j) (3+0j)       | line 1, column 1       | complex number
            1/-Inf              | line 2, column 1       | infinite
            1/1e400             | line 2, column 1       | infinite
            "1,234",2/"3,456",4 | line 1, column 1       | ambiguous "1,234"
            1.234;2/987;4       | line 1, column 1       | ambiguous "1.234"
            2,5;1/1.234;4       | line 2, column 1       | ambiguous "1.234"
            1,2,3/4,5/6,7,8     | line 2 has 2 values    | 3 columns
            1 2 3/4 5/6 7/8 9   | line 1 has 3 values    | 2 columns
            a,b/1,5,2,5/3,5,4,5 | line 1 has 2 names     | 4 values
            1,2/"3,4/5,6        | line 2                 | quotation mark
            0,1,2,3/.5,1,1,1    | line 1                 | pandas header
            a,b                 | t.csv                  | no numbers
            sep=:/1:2           | t.csv                  | separator ":"
            """)
    void aRefusalNamesThePlaceAndTheCause(String text, String place, String cause) {
        assertRefused(write(text), "t.csv", place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            My data/a,b/1,2     | line 1 was skipped as a title
            ,a,b/0,1,2/1,3,4    | row labels
            1,2/3,4/Total,6     | 1 row was left out as a summary or footnote: line 3
            1,2/,/5,6           | 1 line was skipped as blank or a comment: line 2
            1,2/3,4/#5,6        | 1 line was skipped as commented out: line 3
            0/1.5/2.5           | pandas header
            0,1,2,3/4,4,4,4     | pandas header
            1O/2/3              | "1O", was taken as the header
            x/1,5/2,5           | decimal commas
            """)
    void whatWasAssumedIsNoted(String text, String note) {
        assertThat(ArrayFile.read(write(text)).skipped())
                .singleElement()
                .asString()
                .contains(note);
    }

    @Test
    void aPlainFileNeedsNoNotes() {
        assertThat(ArrayFile.read(write("a,b/1,2/3,4/")).skipped()).isEmpty();
    }

    @Test
    void twoColumnsOfWholeNumbersMayBeDecimalCommas() {
        assertRefused(() -> ArrayFile.read(write("1,5/2,5/3,25")).pick(Role.RHS).vector(), "3×2", "decimal commas");
    }

    @Test
    void refusesTooManyColumns() {
        assertRefused(
                write("1/".repeat(300) + "1 ".repeat(Separator.MOST_COLUMNS + 1)),
                "line 301",
                "limit of 1,048,576 columns");
    }

    @Test
    void aSmallTextFileHasALimit() {
        assertRefused(() -> TextFile.read(write("12345"), 4), "limit of 4 bytes");
    }

    private Path write(String text) {
        return Fixtures.write(folder.resolve("t.csv"), text.replace('/', '\n'));
    }
}
