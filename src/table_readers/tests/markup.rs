use super::{around, fault, read, shown};

pub(super) const HTML: &str = "<table><tr><td><table><tfoot><tr><td>sum<td>3</tfoot><thead><tr><td colspan=2>A &amp;\nB</thead>
    <tr><th rowspan=9>m<sup>2</sup><td><p>one<p>two<i hidden>no</i><tr><td><b>x</b>y</table></table>";
pub(super) const MARKDOWN: &str = "# Title\n\n| a | **b** |\n|---|--:|\n| `x\\|y` | List<int><br>2 |\n| 3 |\n\n```\n| no |\n|---|\n```\n";
pub(super) const STYLED: &str = "<style><!-- @import url(x); .key, td:nth-child(4) { display: none }
    #kept.key { display: table-cell } @media print { td { display: none } }
    @media (max-width: 600px) { th { display: none } } .wide { display: none }
    @media screen and (min-width: 48em) { .wide { display: table-cell } }
    .reader { position: absolute; /* aloud; */ clip: rect(0 0 0 0) } --></style>
    <table><caption>Ore <i hidden>no</i>in\ntons</caption><col><col><col style='visibility:collapse'>
    <tr><th class=wide>a<th class=key>no<th id=kept class=key>b<th>no
    <tr hidden><td>no<td>no<tr style='VISIBILITY: collapse'><td>no
    <tr><td>1<span class=reader>no</span><td style='visibility:hidden'>no<b style='visibility:visible'>2</b><td>no<td>no
    <tbody style='display : none !important'><tr><td>no</table>
    <div hidden><table><td>no</table></div><template><table><td>no</table></template>";

#[test]
fn html_is_read_as_a_browser_shows_it() {
    assert_eq!(shown("t.html", HTML), ["A & B<1x2> / m²<2x1>|one¶two / xy / sum|3"]);
    assert_eq!(read("t.html", HTML).unwrap()[0].likely_header_rows(), 1);
    let from_right = read("t.html", "<body dir=rtl><table><td>a<td>b").unwrap().remove(0);
    assert!(from_right.right_to_left && from_right.cells[0].one_line() == "b");
    let crossed = "<table><tr><td>a<td rowspan=2>b<tr><td colspan=2>c";
    assert_eq!(shown("t.html", crossed), ["a|b<2x1> / c"]);
}

#[test]
fn markdown_keeps_its_text_and_loses_no_cell() {
    let tables = crate::table_readers::markdown::read("a|b\n-|-\n\nc|d\n-|-\n1|2|3\n\ne|f\n-|-");
    assert_eq!(Vec::from_iter(tables.iter().map(Result::is_ok)), [true, false, true]);
    assert_eq!(shown("t.md", "~~a~~|~5-7~\n-|-"), ["a|~5-7~"]);
    assert_eq!(shown("t.md", MARKDOWN), ["a|b / x|y|List<int>¶2 / 3|"]);
    assert!(fault("t.md", "a|b\n-|-\n1|2|3").starts_with("line 3: the row has more"));
}

fn cell(content: &str) -> String {
    shown("t.html", format!("<table><tr><td>{content}</td></tr></table>")).concat()
}

#[test]
fn what_a_browser_hides_is_not_read() {
    assert_eq!(shown("t.html", STYLED), ["a|b / 1|2"]);
    assert_eq!(around("t.html", STYLED).0, "Ore in tons");
    for style in ["opacity:0", "font-size:0px", "color:transparent", "left:-9999px"] {
        assert_eq!(cell(&format!("7<span style='{style}'>no</span>")), "7");
    }
    assert_eq!(cell("<select><option>no<option selected>7</select>"), "7");
    assert_eq!(cell("<svg><title>no</title></svg>7<noscript>no</noscript>"), "7");
    assert_eq!(cell("7<span style='vertical-align:super'>2</span>"), "7²");
}

#[test]
fn spans_are_read_by_their_first_digits_and_end_with_the_table() {
    let html = "<table><tr><td rowspan=' +2px'>a<td colspan=2.9>b<tr><td colspan=x>c<td>d<tr><td colspan=100>e";
    assert_eq!(shown("t.html", html), ["a<2x1>|b<1x2> / c|d / e<1x3>"]);
}

#[test]
fn a_table_with_headings_keeps_the_text_of_those_within_it() {
    let html = "<table><tr><th>a<th>b<tr><td>c<td><table><tr><td>1<td>2<tr><td>3</table></table>";
    assert_eq!(shown("t.html", html), ["a|b / c|1 2¶3"]);
}

#[test]
fn mathml_is_read_as_it_would_be_typed() {
    for (math, text) in [
        ("<semantics><mi>x</mi><annotation>no</annotation></semantics>", "x"),
        ("<msup> <mn>2</mn> <mrow><mo>−</mo><mn>8</mn></mrow> </msup>", "2⁻⁸"),
        ("<msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup>", "x₁²"),
        ("<mn>2</mn><mfrac><mn>3</mn><mn>4</mn></mfrac>", "2 3/4"),
        (
            "<mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><msqrt><mn>2</mn></msqrt></mfrac>",
            "(a+1)/(√2)",
        ),
        ("<mfenced><mn>1</mn><mn>2</mn></mfenced>", "(1,2)"),
        ("<mmultiscripts><mi>C</mi><mprescripts/><none/><mn>14</mn></mmultiscripts>", "¹⁴C"),
        ("<mover><mi>x</mi><mo>¯</mo></mover>", "x\u{304}"),
    ] {
        assert_eq!(cell(&format!("<math>{math}</math>")), text);
    }
}

#[test]
fn xhtml_may_have_empty_elements() {
    let xhtml = "<html><head><script src='a'/><style>tr &gt; .x {display:none}</style></head><body>
        <table><tr><td/><td>a&nbsp;<![CDATA[<b>]]></td><td class='x'>no</td></tr></table></body></html>";
    assert_eq!(shown("t.xhtml", xhtml), ["|a\u{a0}<b>"]);
    assert_eq!(shown("t.xhtml", "<table><tr><td>a<td>b</table>"), ["a|b"]);
}

#[test]
fn html_in_markdown_is_markup_where_it_is_meant_as_that() {
    for (source, text) in [
        ("<mark>a</mark> <abbr title=\"x\">b</abbr>", "a b"),
        ("<ol><li>a<li>b</ol>", "a¶b"),
        ("Box<B> <input> <td>", "Box<B> <input> <td>"),
        ("7[^n]<!-- no -->", "7¹"),
    ] {
        assert_eq!(shown("t.md", format!("|{source}|\n|-|\n\n[^n]: Dry")), [text]);
    }
}

#[test]
fn styles_and_fields_give_the_text_that_is_seen() {
    for (html, text) in [
        ("<b style='color:transparent;background-clip:text'>12</b>", "12"),
        ("<b style='opacity:0;animation:appear 1s forwards'>12</b>", "12"),
        ("<b style='display:block'>12</b><b style='display:block'>15</b>", "12¶15"),
        ("12<b style='position:relative;top:-3pt;font-size:6pt'>3</b>", "12³"),
        ("12<b style='position:relative;top:-1px'>3</b>", "123"),
        ("<input value=12> <input type=checkbox checked><input type=password value=x>", "12 ☒"),
    ] {
        assert_eq!(cell(html), text);
    }
}
