//! What a fitted profile starts from. The defaults of a profile are made for variety, so they hold
//! much that the user's documents may lack. Here all of that is off until the documents show it.

use serde_json::json;

use crate::synth::profile::{PageType, TableType};

pub(super) fn plain_page() -> PageType {
    let absent = json!({"chance": 0});
    let page = json!({
        "geometry": {"column_style": {"single": 1}, "three_columns": 0, "column_rule": 0},
        "text": {"sans_headings": 0},
        "colors": {"colored": 0, "paper": {"white": 1}},
        "paragraphs": {"lead": 0, "quoted": 0, "footnote_mark": 0, "colored_citations": 0},
        "headings": {"italic": 0, "capitals": 0, "centered": 0, "numbered": 0},
        "lists": {"chance": 0, "marker": {"bullet": 1}, "bullet": {"•": 1}},
        "running_heads": {"shown": 1, "lines": 1, "italic": 0, "banded": 0, "number_prefix": {"": 1}},
        "letterhead": {"logo": 0, "panel": 0},
        "banner": {"logo": 0, "subtitle": 0, "backing": {"none": 1}},
        "title": {"chance": 0, "signatures": 0},
        "references": absent, "contents": absent, "chart": absent, "diagram": absent,
        "listing": absent, "framed_text": absent, "formula": absent, "footnotes": absent,
    });
    serde_json::from_value(page).expect("the plain page type is valid")
}

pub(super) fn plain_table() -> TableType {
    let table = json!({
        "structure": {"quirks": 0, "folded": 0, "errors_below": 0, "triangular": 0, "grouped": 0},
        "position": {"side_by_side": 0},
        "values": {
            "locale": {"english": 1}, "currency": {"$": 1}, "none_sign": {"–": 1}, "every_sign": 0,
            "trailing_sign": 0, "trailing_sign_abroad": 0, "detached_currency": 0, "bullets": 0,
            "uneven_alignment": 0, "by_row": 0,
        },
        "notation": {
            "minus": {"-": 1}, "share": {"n (p)": 1}, "share_decimals": 1, "deviation": {"m ± s": 1},
            "interval": {"e (l–h)": 1}, "bracketed_bounds": 0, "range": {"l–h": 1},
            "probability_decimals": 3, "leading_zero": 1, "below": {"<": 1}, "percent": {"%": 1},
            "power": {"E": 1}, "ticks": {"Yes|No": 1}, "unit": {"n (u)": 1},
        },
        "header": {
            "rotated": 0, "italic": 0, "colored": 0, "case": {"sentence": 1}, "centered_stubs": 0,
            "numbered": 0, "title_row": 0, "broken_by_hand": 0,
        },
        "body": {
            "leaders": 0, "capitals": 0, "justified": 0, "centered_numbers": 0, "bold_stubs": 0,
            "centered_sections": 0, "long_sections": 0,
        },
        "spacing": {"loose_lines": 0, "wide_groups": 0, "header_gap": 0, "spare_width": {"equal_parts": 1}},
        "rules": {
            "style": {"none": 1, "booktabs": 1, "grid": 1}, "color": {"black": 1}, "white": 0,
            "double_top": 0, "open_ends": 0, "open_grid": 0, "open_corner": 0, "reach": {"all": 1},
            "short_totals": 0,
        },
        "shading": {"style": {"none": 1}, "header": {"none": 1}, "sections": 0},
        "caption": {"panel": 0, "banded": 0, "bare": 0, "ruled": 0, "word": {"Table": 1}, "by_chapter": 0},
    });
    serde_json::from_value(table).expect("the plain table type is valid")
}
