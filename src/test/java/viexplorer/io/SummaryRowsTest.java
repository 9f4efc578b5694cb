package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.io.Expect.assertRefused;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which rows and cells are no data, and above all which are. A slash stands for a line end. */
class SummaryRowsTest {
    private static final String PLAIN = "x,y/1.25,10.5/2.5,31.25/7.75,22.75/4.1,50.3/";
    private static final String NAMED = "who,x,y/ann,1.25,10.5/bo,2.5,31.25/cy,7.75,22.75/di,4.1,50.3/";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PLAIN 15.6,114.8                                    | 1 row was left out
            PLAIN /3.9,28.7                                     | the columns' means
            PLAIN 3.9,28.7/2.82,16.74                           | 2 rows were left out
            PLAIN /15.6,28.71                                   | sums and means
            NAMED /SD,1,1                                       | "SD"
            NAMED Mean ± SD,3.9 ± 2.8,28.7 ± 16.7               | "Mean ± SD"
            g,y/Total,114.8/Mean,28.7/a,10.5/b,31.25/c,22.75/d,50.3 | 2 rows were left out
            x,y,,by Ann/1,2/3,5/4,4/6,1                         | 1 remark was left out beside the header
            PLAIN Total,114.8                                   | "Total"
            PLAIN /,114.8                                       | the columns' sums
            PLAIN /Source: a survey of 2020                     | the remark
            NAMED ,15.6,114.8                                   | the columns' sums
            NAMED ,3.9,28.7                                     | the columns' means
            NAMED Yhteensä,15.6,114.8                           | the columns' sums
            NAMED Total,99,999                                  | "Total"
            NAMED Max,7.75,50.3/Min,1.25,10.5/n,4,4             | 3 rows were left out
            NAMED count,4,4/mean,3.9,28.7/std,2.8,16.7/25%,2.19,19.69 | 4 rows were left out
            NAMED Std. Dev.,2.82,16.74/* measured twice,,       | 2 rows were left out
            id,x,y/1,1.25,10.5/2,2.5,31.25/3,7.75,22.75/4,4.1,50.3/5,15.6,114.8 | the columns' sums
            g,x,y/N,1,2/N,3,5/N Total,4,7/S,2,2/S,5,1/S Total,7,3/Grand Total,11,10 | 3 rows were left out
            x,y/1,2,,checked/3,5/4,4,,see,4.5/6,1               | 2 remarks were left out
            x y/1 2 # checked/3 5/4 4/6 1                       | 1 remark was left out
            id,x,y/s1,1,2/#s2,9,9/s3,3,5/# a note/#4,4,4/s5,6,1 | 1 line was skipped as commented out
            x,y/1,2/#9,9/3,5/4,4/#8,8/6,1                       | 2 lines were skipped as commented out
            """)
    void leavesFourRowsAndSaysWhy(String text, String note) {
        DataTable table = read(text);
        assertThat(table.column("y")).hasSize(4);
        assertThat(table.notes()).anySatisfy(said -> assertThat(said).contains(note));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PLAIN 3.9,28.7",
                "NAMED ed,3.9,28.7",
                "NAMED Max,3,40",
                "NAMED SD,5.5,12",
                "PLAIN 7.75,50.3",
                "who,y/Max,9/ann,1/bo,2/cy,3/di,4",
                "id,y/#A1,1/s2,2/s3,4/#B4,8/s5,3",
                "PLAIN /5.5,12",
                "x,y/1,2/2,4/3,6/4,8/10,20",
                "x,z,y/-1,-1,3/1,-1,5/-1,1,7/1,1,9/0,0,6",
                "x,y/0,1/1,0/0,0/0,0//1,1",
                "rating,x,y/Good,1,2/Average,2,5/Poor,3,3/Good,5,1/Average,4,4",
                "quarter,x,y/Q4,1.5,2/Q1,2,5/Q2,3,3/Q4,5,1/Q3,7,9",
                "id,x,y/#1,1,2/#2,2,5/#3,3,3/#4,5,1/#5,4,4",
                "colour;y/#ff0000;1,5/#00ff00;2/#0000ff;4/#abcdef;7/#123456;3",
                "#2020 run 7/#by Ann, 3 May/x,y/1,2/2,5/3,3/5,1/4,9"
            })
    void keepsAllFiveRows(String text) {
        assertThat(read(text).column("y")).hasSize(5);
    }

    @Test
    void aRowThatMayBeASummaryIsKeptWithANote() {
        assertThat(read("PLAIN 3.9,28.7").notes())
                .singleElement()
                .asString()
                .contains("1 row was kept", "line 6", "means");
        assertThat(read("who,y/Total,9/a,1/b,2/c,3").notes())
                .singleElement()
                .asString()
                .contains("1 row was kept", "line 2");
    }

    @Test
    void aMatrixKeepsARowThatIsTheSumOfTheOthers() {
        assertThat(ArrayFile.read(write("PLAIN 15.6,114.8")).pick(Role.MATRIX).rows())
                .isEqualTo(5);
    }

    @Test
    void aSummaryIsFoundFarBelowTheRowsThatDecideTheLayout() {
        assertThat(read("x,y/" + "1.5,2/2.5,7/".repeat(500) + "2000,4500").rows())
                .isEqualTo(1000);
    }

    @Test
    void aSmallerTableBesideItCostsNoRows() {
        assertThat(read("x,y,,what,value/1,2,,a,1/3,5,,b,2/4,4,,b,3/6,1,,,/7,7,,,")
                        .columns())
                .map(DataColumn::reading)
                .containsExactly("numbers", "numbers", "empty", "remarks", "remarks");
    }

    @Test
    void aFirstRowWithAGapIsNoHeader() {
        assertThat(read(",0.3,-0.27,1/1,2,3,4/5,6,7,8").rows()).isEqualTo(3);
        assertThat(read("y,0.5,1,1.5/1,2,3,4/5,6,7,8").names()).containsExactly("y", "0.5", "1", "1.5");
    }

    @Test
    void aStraySeparatorOrWordIsNoRemark() {
        assertRefused(
                () -> read("x,y,town/1,2,Rome/3,4,Paris, Texas/5,6,Oslo/7,8,Bonn/9,1,Bern"), "line 3 has 4 values");
        assertRefused(() -> read("x,y/1,2/3,4/5,7/oops,").column("x"), "line 5, column 1", "oops");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 NA 4 5 6                     | numbers, 1 missing
            TRUE false True NA FALSE true    | True and False, as 1 and 0, 1 missing
            None Mild Severe None Mild NA    | category of 3 levels, 1 missing
            + - + - + -                      | category of 2 levels
            18-25 26-40 18-25 41+ 41+ 26-40  | category of 3 levels
            1st 2nd 1st 2nd 1st 2nd          | category of 2 levels
            a b c d e a                      | labels
            A1 B2 1234 C7 D9 E3              | labels
            NA NA check NA NA NA             | remarks
            NA NA NA NA NA NA                | empty
            1 2 1 2 two 1                    | not all numbers
            low low low low 3 low            | not all numbers
            <0.1 <0.2 <0.3 <0.4 5 6          | not all numbers
            1 2 inf 4 5 6                    | not all numbers
            5% 6% 5% 6% 5% 6%                | not all numbers
            $1 $2 $3 $4 $5 $6                | not all numbers
            1kg 2kg 3kg 4kg 5kg 6kg          | not all numbers
            True False True False Ture True  | not all numbers
            """)
    void aColumnIsReadAsItsCellsSuggest(String cells, String reading) {
        assertThat(read("y,x/7," + cells.replace(" ", "/7,")).columns().get(1).reading())
                .isEqualTo(reading);
    }

    private DataTable read(String text) {
        return DataTable.read(new ArrayReference(write(text), ""));
    }

    private Path write(String text) {
        return Fixtures.write(
                folder.resolve("t.csv"),
                text.replace("PLAIN ", PLAIN).replace("NAMED ", NAMED).replace('/', '\n'));
    }
}
