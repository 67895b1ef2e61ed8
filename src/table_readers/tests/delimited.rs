use super::{around, fault, shown};

#[test]
fn the_separator_is_the_one_that_the_rows_agree_on() {
    for text in
        ["a,\"1,5\"\nb,2", "a;1,5\nb;2\n", "a\t1,5\r\nb\t2", "a|1,5\nb|2", "sep=:\na:1,5\nb:2"]
    {
        assert_eq!(shown("t.csv", text), ["a|1,5 / b|2"], "{text:?}");
    }
    assert_eq!(shown("t.tsv", TABLE), [SHOWN]);
    assert_eq!(shown("t.tsv", "Name\nBerg, A\nRoth, L"), ["Name / Berg, A / Roth, L"]);
    assert_eq!(shown("t.csv", "a;1,5\nb;2,5"), ["a|1,5 / b|2,5"]);
    assert_eq!(shown("t.csv", "Price\r\n1,5\r\n\r\n2,5\r\n\r\n"), ["Price / 1,5 / 2,5"]);
    assert_eq!(
        shown("t.csv", "b,c\na,\"x;\"\"y\"\"\nz\"\n5\" nail,"),
        ["b|c / a|x;\"y\"¶z / 5\" nail|"]
    );
    assert_eq!(shown("t.csv", "one\ntwo; three\nfour\nfive"), ["one / two; three / four / five"]);
    assert!(fault("t.csv", "a,b\nc,\"d\ne,f").starts_with("line 2: a quote"));
}

const TABLE: &str = "Mine,Ore,Slag\nDeep,12,3\nHigh,7,1\n";
const SHOWN: &str = "Mine|Ore|Slag / Deep|12|3 / High|7|1";

#[test]
fn blank_rows_and_outer_separators_are_no_part_of_the_table() {
    for text in [
        TABLE.replace('\n', ",,\n") + ",,,,\n,,,,\n",
        TABLE.replace('\n', "\n\n"),
        format!("```csv\n{TABLE}```\n"),
        TABLE.replace("\nHigh", "\n, ,\nHigh"),
        format!(",,,\n,{}", TABLE.replace('\n', "\n,")),
    ] {
        assert_eq!(shown("t.csv", &text), [SHOWN], "{text:?}");
        assert_eq!(around("t.csv", &text), Default::default());
    }
}

#[test]
fn a_title_and_notes_are_taken_from_around_the_table() {
    for (above, below, caption, notes) in [
        ("Output\n", "Source: the ledger\n", "Output", &["Source: the ledger"][..]),
        ("Output,,\nIn tons,,\n,,\n", ",,\nDraft,,\n", "Output In tons", &["Draft"]),
        (",Output,\n\n", "* Wet\nsecond line\n", "Output", &["* Wet", "second line"]),
        (
            "Site:,East\nYear:,2024\n\n",
            "\nSource:,Ledger",
            "Site: East Year: 2024",
            &["Source: Ledger"],
        ),
        (
            "Ore, by mine\n\n",
            "All ore was weighed dry.",
            "Ore, by mine",
            &["All ore was weighed dry."],
        ),
        ("# Ore, dry\n# In tons\n", "注:概数", "# Ore, dry # In tons", &["注:概数"]),
        (
            "Output,,Date: 1 May\n\n",
            "\nNotes:\n1,Dry only",
            "Output, Date: 1 May",
            &["Notes:", "1 Dry only"],
        ),
        ("产量表\n", "注：单位为吨", "产量表", &["注：单位为吨"]),
    ] {
        let text = format!("{above}{TABLE}{below}");
        assert_eq!(shown("t.csv", &text), [SHOWN], "{text:?}");
        let found = around("t.csv", &text);
        assert!(found.0 == caption && found.1 == notes, "{found:?}");
    }
    let cornered = "Ore output,,\n,North,South\nTin: wet,1,2\nSource: the ledger";
    assert_eq!(shown("t.csv", cornered), ["|North|South / Tin: wet|1|2"]);
    let longer_than_table = format!("One\nTwo\n\n{}\nThree\nFour", TABLE.replace(',', ";"));
    assert_eq!(shown("t.csv", longer_than_table), [SHOWN]);
}

#[test]
fn a_heading_a_section_and_a_lone_stub_stay_in_the_table() {
    for text in [
        ",Tons,\nMine,Ore,Slag\nDeep,12,3",
        "Mine,,\n,2023,2024\nDeep,12,3",
        "Mines,,\nDeep,12,3\nHigh,7,1",
        "Mines of the north,,\nDeep,12,3\nSouth,,\nHigh,7,1",
        "Metals,,\ntin,soft,grey\nStones,,\nflint,hard,dark",
        "Mine,Ore\nDeep,12\nOther mines and open quarries,",
        "Mine,Ore\nDeep,12\nHigh Moor Mining Ltd.,",
        "Mine,Ore\nDeep,12\nLess: waste,",
        "Mine,Ore,Slag\nDeep,12,3\n\nTotal:,12,",
        "Mine,Ore,Slag\nDeep,12,3\n\n,12,",
        "Mine,Ore\nDeep,12\n\nNorth,\nHigh,7\n\nSouth,",
        "Mine,Owner,\n\nDeep,Crown,shut\nHigh,Duke,",
        "Mine\nDeep\nHigh",
    ] {
        assert_eq!(around("t.csv", text), Default::default(), "{text:?}");
    }
}

#[test]
fn a_quote_that_encloses_nothing_is_text() {
    let ditto = "Mine\tShaft\tTons\nDeep\tOld\t3\nHigh\t\"\t4\nLow\t\"\t5\n";
    let rows = "Mine|Shaft|Tons / Deep|Old|3 / High|\"|4 / Low|\"|5";
    assert_eq!(shown("t.tsv", ditto), [rows]);
    assert_eq!(shown("t.csv", ditto.replace('\t', ",")), [rows]);
    assert_eq!(shown("t.csv", ditto.replace('\t', ";")), [rows]);
    assert_eq!(shown("t.tsv", "a\tb\n\"Old\" shaft\t1"), ["a|b / \"Old\" shaft|1"]);
    assert_eq!(shown("t.tsv", "a\tb\n\"open\t1"), ["a|b / \"open|1"]);
    // As Excel saves them.
    assert_eq!(shown("t.tsv", "a\tb\n\"x\ny\"\t\"5\"\"\"\n\"\"\"\"\t2"), ["a|b / x¶y|5\" / \"|2"]);
    assert_eq!(shown("t.csv", "a,b\n\",\",1\n\"\"\"\",2"), ["a|b / ,|1 / \"|2"]);
}
