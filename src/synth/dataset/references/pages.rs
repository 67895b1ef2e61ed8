//! Running text, page furniture and elements.

use super::{Cases, assert_as_references, at_top, blank, render};
use crate::page::{BlockKind, ColumnStyle, Word};
use crate::synth::content::math::{EQUALS, Math, PLUS};
use crate::synth::elements::AnyElement;
use crate::synth::elements::chart::{Chart, ChartKind, ChartStyle, Panel};
use crate::synth::elements::contents::{Contents, ContentsEntry};
use crate::synth::elements::diagram::{Diagram, Node};
use crate::synth::elements::figure::FigureCaption;
use crate::synth::elements::footnotes::Footnotes;
use crate::synth::elements::formula::{Equation, Formula};
use crate::synth::elements::framed_text::FramedText;
use crate::synth::elements::listing::{CodeLine, Listing};
use crate::synth::elements::title::Title;
use crate::synth::fonts::Fonts;
use crate::synth::spec::{Inline, PageSpec, Passage, RunningHeads};

const SENTENCE: &str =
    "The harvest was weighed at the gate, and each crate was then entered in the book.";

fn strings(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|text| text.to_string()).collect()
}

fn paragraph(inlines: Vec<Inline>) -> Passage {
    Passage::Paragraph { sentences: vec![inlines], quoted: false }
}

fn caption() -> FigureCaption {
    FigureCaption { number: 1, title: "Harvest".into(), sentences: String::new() }
}

fn chart(kind: ChartKind) -> AnyElement {
    let panel = Panel {
        title: String::new(),
        unit: String::new(),
        axis_titles: ["Tonnes".into(), "Year".into()],
        ticks: [strings(&["0", "50", "100"]), strings(&["2030", "2031", "2032"])],
        data: vec![
            vec![[0.0, 0.3], [0.5, 0.6], [1.0, 0.5]],
            vec![[0.0, 0.2], [0.5, 0.25], [1.0, 0.7]],
        ],
    };
    let style = ChartStyle { kind, panels_across: 1, panels_down: 1, ..Default::default() };
    Chart { style, caption: caption(), series: strings(&["Wheat", "Oats"]), panels: vec![panel] }
        .into()
}

fn equation(left: &str, right: Math) -> Equation {
    Equation { left: Math::plain(left), terms: vec![EQUALS.math().then(right)], condition: None }
}

fn elements() -> Vec<(&'static str, f32, AnyElement)> {
    let fraction = Math::fraction(
        Math::plain("a").then(PLUS.math()).then(Math::plain("b")),
        Math::plain("2").root(),
        1.0,
    );
    let sum = Math::large_operator("sum", '∑', Math::plain("i"), Math::plain("n"))
        .then(Math::plain("x").with_subscript(Math::plain("i")));
    let rows = [["1", "0"], ["x", "1"], ["y", "z"]].map(|row| Vec::from(row.map(Math::plain)));
    let node = |name: &str| Node {
        lines: strings(&[name]),
        from_left: true,
        from_above: true,
        ..Node::default()
    };
    let entry = |(number, title, page): (&str, &str, usize)| ContentsEntry {
        number: number.into(),
        title: title.into(),
        page,
    };
    let code = |(depth, code): (usize, &str)| CodeLine { depth, code: code.into(), comment: None };
    vec![
        (
            "aligned-equations",
            90.0,
            Formula {
                lines: vec![equation("y", fraction), equation("f(t)", sum)],
                number: Some(3),
            }
            .into(),
        ),
        (
            "matrix",
            70.0,
            Formula { lines: vec![equation("A", Math::array("pmatrix", &rows))], number: None }
                .into(),
        ),
        (
            "cases",
            70.0,
            Formula { lines: vec![equation("A", Math::array("cases", &rows))], number: None }
                .into(),
        ),
        ("bar-chart", 150.0, chart(ChartKind::Bars)),
        ("line-chart", 150.0, chart(ChartKind::Lines)),
        ("pie-chart", 150.0, chart(ChartKind::Pie)),
        (
            "diagram",
            130.0,
            Diagram {
                style: Default::default(),
                caption: caption(),
                nodes: vec![vec![node("Sow"), node("Reap")], vec![node("Sell")]],
                sketch: Vec::new(),
            }
            .into(),
        ),
        (
            "contents",
            120.0,
            Contents {
                heading: "Contents".into(),
                style: Default::default(),
                entries: [("1", "Soil", 2), ("1.1", "Drains", 5), ("2", "Seed", 11)]
                    .map(entry)
                    .into(),
            }
            .into(),
        ),
        (
            "listing",
            120.0,
            Listing {
                style: Default::default(),
                title: Some("Algorithm 1 Sum".into()),
                lines: [(0, "if (n > 0) {"), (1, "total_cost += n;"), (0, "}")].map(code).into(),
            }
            .into(),
        ),
        (
            "framed-text",
            120.0,
            FramedText {
                style: Default::default(),
                heading: "In brief".into(),
                columns: vec![vec![(None, "Sown late".into()), (None, "Reaped dry".into())]],
            }
            .into(),
        ),
        (
            "footnotes",
            60.0,
            Footnotes { style: Default::default(), first_number: 4, notes: strings(&[SENTENCE]) }
                .into(),
        ),
        (
            "title",
            80.0,
            Title {
                style: Default::default(),
                text: Some("On Harvests".into()),
                people: vec![vec![strings(&["First author", "Field station"])]],
            }
            .into(),
        ),
    ]
}

fn cases(fonts: &Fonts) -> Cases {
    let text = || Inline::Text(SENTENCE.into());
    let with_prose = |width, passages| {
        let mut page = blank(fonts, width, 130.0);
        page.prose.passages = passages;
        page
    };
    let square = Math::plain("x").with_superscript(Math::plain("2"));
    let mut columns = with_prose(280.0, vec![paragraph(vec![text()]); 12]);
    (columns.columns.style, columns.columns.count, columns.columns.ruled) =
        (ColumnStyle::Double, 2, true);
    let mut headed = with_prose(190.0, vec![paragraph(vec![text()])]);
    headed.body = headed.sheet.grown(-40.0);
    let (head, foot) =
        (vec![[Some("Annals".into()), None, None]], vec![[None, Some("12".into()), None]]);
    headed.running_heads = Some(RunningHeads { style: Default::default(), head, foot });
    let mut cases: Vec<(&str, PageSpec)> = vec![
        (
            "heading-and-list",
            with_prose(
                190.0,
                vec![
                    Passage::Heading {
                        number: Some("2.1".into()),
                        text: "Weighing".into(),
                        type_scale: 1.2,
                    },
                    Passage::List(vec![
                        ("•".into(), SENTENCE.into()),
                        ("•".into(), "Twice".into()),
                    ]),
                ],
            ),
        ),
        (
            "inline-math",
            with_prose(
                190.0,
                vec![paragraph(vec![
                    Inline::Lead("Area. ".into()),
                    Inline::Text("It grows as ".into()),
                    Inline::Math(square),
                    Inline::Text(" [".into()),
                    Inline::Citation("7".into()),
                    Inline::Text("].".into()),
                    Inline::FootnoteMark("3".into()),
                ])],
            ),
        ),
        ("two-columns", columns),
        ("running-heads", headed),
    ];
    for (name, height, element) in elements() {
        cases.push((
            name,
            PageSpec { elements: vec![at_top(element)], ..blank(fonts, 190.0, height) },
        ));
    }
    cases.into_iter().map(|(name, page)| (name.to_owned(), page)).collect()
}

#[test]
fn pages_look_as_their_references_and_formulas_have_their_latex() {
    let pages = render(cases);
    let page = |name: &str| &pages.iter().find(|it| it.0 == name).unwrap().1;
    for (name, page, _) in &pages {
        assert!(!page.words.is_empty() && page.tables.is_empty(), "{name}");
    }
    let words = page("inline-math")
        .words
        .iter()
        .map(|word| (word.text.as_deref().unwrap(), word.latex.as_deref()));
    assert_eq!(words.skip(4).collect::<Vec<_>>(), [("x²", Some("x^{2}")), ("[7].³", None)]);
    let style =
        |word: &Word| (word.size.map(f32::round), word.weight, word.italic, word.color.clone());
    let words = &page("inline-math").words;
    let black = Some("#000000".to_owned());
    // Nine points at 110 dpi.
    assert_eq!(style(&words[0]), (Some(14.0), Some(700), Some(false), black.clone()));
    assert_eq!(style(&words[4]), (Some(14.0), Some(400), Some(true), black));
    let kinds = page("running-heads").blocks.iter().map(|block| (block.order.unwrap(), block.kind));
    assert_eq!(
        kinds.collect::<Vec<_>>(),
        [(0, BlockKind::Header), (1, BlockKind::Paragraph), (2, BlockKind::Footer)]
    );
    assert_eq!(page("footnotes").words[0].text.as_deref(), Some("⁴"));
    let matrix = &page("matrix").blocks[0];
    assert_eq!(page("matrix").words.len(), 8);
    let latex = "A = \\begin{pmatrix} 1 & 0 \\\\ x & 1 \\\\ y & z \\end{pmatrix}";
    assert_eq!((matrix.kind, matrix.latex.as_deref()), (BlockKind::Formula, Some(latex)));
    assert_as_references(&pages);
}
