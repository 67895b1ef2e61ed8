use super::{around, fault, read, shown};

pub(super) const OASIS: &str = r#"<article xmlns:o="oasis"><table-wrap><label>Table 2</label>
    <caption><title>Ore</title><p>In <italic>tons</italic>.</p></caption><o:table><o:tgroup cols="3">
    <o:colspec colname="a"/><o:colspec colname="b"/><o:colspec colname="c"/>
    <o:spanspec spanname="all" namest="a" nameend="c"/>
    <o:thead><o:row><o:entry morerows="1">Mine</o:entry><o:entry namest="b" nameend="c">Tons</o:entry></o:row>
    <o:row><o:entry>Ore</o:entry><o:entry>Slag</o:entry></o:row></o:thead>
    <o:tfoot><o:row><o:entry spanname="all">End</o:entry></o:row></o:tfoot>
    <o:tbody><o:row><o:entry>Deep</o:entry><o:entry colname="c">3<xref ref-type="table-fn">1</xref></o:entry></o:row></o:tbody>
    </o:tgroup></o:table><table-wrap-foot><p>Weighed dry.</p>
    <fn-group><fn><label>1</label><p>A guess.</p></fn></fn-group></table-wrap-foot></table-wrap></article>"#;

fn article(cell: &str) -> String {
    format!("<article xmlns:m='mathml'><table><tr><td>{cell}</td></tr></table></article>")
}

#[test]
fn an_oasis_table_has_its_spans_header_caption_and_notes() {
    assert_eq!(shown("t.xml", OASIS), ["Mine<2x1>|Tons<1x2> / Ore|Slag / Deep||3¹ / End<1x3>"]);
    assert_eq!(read("t.xml", OASIS).unwrap()[0].header_rows, Some(2));
    let (caption, notes) = around("t.xml", OASIS);
    assert_eq!(caption, "Table 2 Ore In tons.");
    assert_eq!(notes, ["Weighed dry.", "1 A guess."]);
    let misnamed = OASIS.replace("entry colname=\"c\"", "entry colname=\"d\"");
    assert!(fault("t.xml", misnamed).starts_with("line 8: no colspec"));
}

#[test]
fn one_of_several_forms_is_read_and_a_note_is_not_in_its_cell() {
    let forms = "<alternatives><tex-math>no</tex-math><inline-graphic/>
        <m:math><m:msub><m:mi>x</m:mi><m:mn>2</m:mn></m:msub></m:math></alternatives>";
    assert_eq!(shown("t.xml", article(forms)), ["x₂"]);
    let noted = article("8<fn><label>2</label><p>Wet.</p></fn>");
    assert_eq!(shown("t.xml", &noted), ["8²"]);
    assert_eq!(around("t.xml", &noted).1, ["2 Wet."]);
}

#[test]
fn tex_is_read_as_it_would_be_typed() {
    for (tex, text) in [
        (r"$7\pm 1$", "7±1"),
        (r"2\cdot10^{-6}", "2⋅10⁻⁶"),
        (r"$p \geq 0.1$", "p ≥ 0.1"),
        (r"$\frac{3}{4}$ of $\mathbf{x}_1$", "3/4 of x₁"),
        (r"\documentclass{minimal}\begin{document}$$5\,\upmu{\rm m}$$\end{document}", "5 μm"),
        (r"$30^\circ$, $\$4$, $9\%$", "30°, $4, 9%"),
        (r"$1\unheardof2$", r"1\unheardof2"),
    ] {
        assert_eq!(shown("t.xml", article(&format!("<tex-math>{tex}</tex-math>"))), [text]);
    }
}
