package viexplorer.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scilab.forge.jlatexmath.TeXFormula;

class PrintingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            w = x + alpha (x - x_prev) => w=x^{k}+\\alpha(x^{k}-x^{k-1})
            x = P(x - gamma F(x)) => x^{k+1}=P_C(x^{k}-\\gammaF(x^{k}))
            state x_bar = x => \\bar{x}^{0}=x^{0}
            state beta = 1\\nbeta = beta / 2 => \\beta_{k+1}=\\frac{\\beta_{k}}{2}
            a = 1/2L => a=\\frac{1}{2}L
            a = 1/(2L) => a=\\frac{1}{2L}
            a = dot(x, x0) / norm(x)^2 => a=\\frac{\\langlex^{k},x^{0}\\rangle}{\\|x^{k}\\|^{2}}
            a = x^2 * -1e-6 => a=(x^{k})^{2}(-10^{-6})
            param a = 0.4/L in 0..1 => a=\\frac{0.4}{L}\\in[0,1]
            """)
    void linesLookAsInAPaper(String text, String expected) {
        List<String> lines =
                Script.parse(text.replace("\\n", "\n"), Dialect.METHOD).latex();
        lines.forEach(TeXFormula::new);
        assertThat(lines.get(lines.size() - 1)
                        .replace("{\\left(", "(")
                        .replace("\\right)}", ")")
                        .replaceAll("\\\\left|\\\\right|\\\\,| ", ""))
                .isEqualTo(expected);
    }

    @Test
    void aUsersWordsStayWords() {
        List<String> lines = Script.parse(Texts.COURNOT, Dialect.PROBLEM).latex();
        lines.forEach(TeXFormula::new);
        assertThat(lines.get(lines.size() - 1)).contains("Firm \\#1").doesNotContain("$", "\\input");
    }

    @Test
    void aBrokenTextIsStillHighlighted() {
        String text = "param integer n = 2 in 0..3 # c\ng(v) = (v $ \"\nx = βF(g(x0";
        assertThat(Token.scan(text, Dialect.METHOD).stream()
                        .filter(token -> token.kind() != Token.Kind.SIGN && token.kind() != Token.Kind.LINE_END)
                        .map(token -> token.kind().name().charAt(0)
                                + text.substring(
                                        token.place().offset(), token.place().end()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo("Kparam Kinteger Nn N2 Kin N0 N3 C# c Fg Nv Nv U$ U\" Gx Nβ FF Fg Gx0");
    }
}
