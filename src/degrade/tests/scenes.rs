//! Bent sheets, screens, and what hides their text.

use image::{GrayImage, Luma};
use serde_json::{Value, json};

use super::sheet::{applied, assert_reference, degraded, sheet};
use crate::degrade::Effects;
use crate::page::{Page, Rect};

/// Each effect of `strengths` strikes every page, at just that strength.
fn always(strengths: Value) -> Effects {
    let ranges = strengths.as_object().unwrap().iter();
    let ranges =
        ranges.map(|(name, strength)| (name.clone(), json!({"range": [strength, strength]})));
    let effects: Effects = serde_json::from_value(Value::Object(ranges.collect())).unwrap();
    effects.check().unwrap();
    effects
}

fn illegible(page: &Page) -> usize {
    page.words.iter().filter(|word| word.illegible).count()
}

/// Asserts that the pixels of `image` are dark where the labels of `page` have ink, and nowhere else.
fn assert_ink_is_labelled(image: &GrayImage, page: &Page) {
    assert_eq!([image.width() as f32, image.height() as f32], [page.width, page.height]);
    let flat = page.clone().flattened();
    let inks = Vec::from_iter(flat.words.iter().map(|it| it.bounds).chain(flat.rules.clone()));
    for (x, y, &Luma([level])) in image.enumerate_pixels() {
        let shown = [x as f32 + 0.5, y as f32 + 0.5];
        let [right, down] = page.mesh.as_ref().map_or(shown, |mesh| mesh.to_flat(shown));
        let place = Rect::new(right, down, right, down);
        let is_in = |margin: f32| inks.iter().any(|ink| ink.grown(margin).contains(&place));
        // A sliver of a word at the picture's edge has no label.
        let is_at_edge = !page.bounds().grown(-2.0).contains(&Rect::around([shown; 4]));
        // The steepest slope gets under half of the light, and a fold's line takes some more.
        let is_right =
            if is_in(-0.5) { level < 70 } else { is_in(0.5) || level > 70 || is_at_edge };
        assert!(is_right, "{x},{y}, which shows {right},{down}, is {level}");
    }
}

#[test]
fn labels_follow_a_bent_sheet_to_within_half_a_pixel() {
    for seed in 0..8 {
        let effects = always(json!({
            "curl": 45, "folds": 30, "creases": 15, "perspective": 0.3, "skew": 10,
            "quarter_turns": seed % 4,
        }));
        let (image, page) = degraded(&effects, seed);
        assert_ink_is_labelled(&image, &page);
        assert_eq!((page.words.len(), illegible(&page), page.faults()), (16, 0, vec![]));
        assert!(page.words.iter().all(|word| u64::from(word.rotation) == seed % 4 * 90));
    }
}

#[test]
fn a_table_that_the_edge_cuts_keeps_what_shows_of_it() {
    for kind in [json!({"close_up": 1.5, "skew": 6}), json!({"close_up": 1.5, "screenshot": 0})] {
        let mut cut_words = 0;
        for seed in 0..12 {
            let (image, page) = degraded(&always(kind.clone()), seed);
            assert_ink_is_labelled(&image, &page);
            let table = &page.tables[0];
            assert!(table.rows * table.columns < 16 && page.words.len() < 16, "{kind} {seed}");
            assert_eq!(page.faults(), []);
            let inner = page.bounds().grown(-0.01);
            for word in &page.words {
                assert_eq!(word.illegible, !inner.contains(&word.bounds), "{kind} {seed}");
            }
            cut_words += illegible(&page);
        }
        assert!(cut_words > 0, "{kind}");
    }
}

#[test]
fn a_screenshot_has_upright_labels_under_its_toolbar() {
    let (image, page) = degraded(&always(json!({"screenshot": 12, "blur": 2, "skew": 5})), 0);
    let (clean, flat) = sheet();
    assert!(image.as_raw().ends_with(clean.as_raw()));
    assert_eq!((page.height, &page.mesh, page.words[0].polygon), (225.0, &None, None));
    assert_eq!(page.words[0].bounds, flat.words[0].bounds.shifted(0.0, 25.0));
}

#[test]
fn a_dark_theme_has_light_type() {
    let (image, _) = degraded(&always(json!({"dark_theme": 0.1})), 0);
    assert!(image[(0, 0)][0] < 30 && image[(20, 12)][0] > 200);
}

#[test]
fn words_are_illegible_under_a_thumb_in_glare_or_faded_but_not_in_a_shadow() {
    let count = |strengths: Value| -> usize {
        (0..12).map(|seed| illegible(&degraded(&always(strengths.clone()), seed).1)).sum()
    };
    assert!((12..12 * 12).contains(&count(json!({"hand": 50}))));
    assert!((1..12 * 4).contains(&count(json!({"glare": 1, "noise": 30}))));
    assert!((1..12 * 16).contains(&count(json!({"thermal": 1, "exposure": 0.2}))));
    assert_eq!(count(json!({"shadow": 0.6, "noise": 4})), 0);
}

#[test]
fn each_effect_on_the_sheet_or_its_light_changes_pixels_and_no_box() {
    let names =
        ["form_ink", "thermal", "paper_color", "stamp", "moire", "shadow", "glare", "color_cast"];
    for (name, strength) in names.map(|name| (name, 0.4)).into_iter().chain([("pen_marks", 3.0)]) {
        let (image, mut page) = degraded(&always(json!({ name: strength })), 1);
        page.words.iter_mut().for_each(|word| word.illegible = false);
        assert!(image != sheet().0 && page == sheet().1, "{name}");
    }
}

#[test]
fn only_a_narrow_page_is_thermal_paper() {
    let (image, mut page) = sheet();
    page.dpi = Some(40);
    assert!(applied(image, &mut page, &always(json!({"thermal": 0.5})), 0) == sheet().0);
}

#[test]
fn presets_are_repeatable_and_leave_sound_labels() {
    for effects in [Effects::bent(), Effects::screen()] {
        effects.check().unwrap();
        for seed in 0..30 {
            let result = degraded(&effects, seed);
            assert_eq!(result.1.faults(), [], "seed {seed}");
            assert!(result == degraded(&effects, seed));
            let json = serde_json::to_string(&result.1).unwrap();
            assert_eq!(Page::parse(&json).unwrap().mesh, result.1.mesh);
        }
    }
    assert_reference("photographed.txt", &[Effects::bent(), Effects::screen()]);
}

#[test]
fn every_effect_at_its_limit_leaves_sound_labels_on_a_page_of_any_size() {
    let strongest = json!({
        "dark_theme": 0.3, "gradient": 0.6, "form_ink": 0.8, "thermal": 1, "paper_color": 0.5,
        "pen_marks": 50, "stamp": 1, "moire": 0.6, "curl": 70, "folds": 60, "creases": 30,
        "quarter_turns": 4, "skew": 45, "perspective": 0.5, "zoom": 0.5, "desk": 10, "bezel": 150,
        "hand": 150, "shadow": 0.9, "glare": 1, "color_cast": 0.5, "blur": 1, "lines_per_inch": 30,
        "uneven_light": 0.9, "jpeg_quality": 1,
    });
    let others = [("close_up", 2.0), ("close_up", 0.3), ("threshold", 0.5), ("screenshot", 150.0)];
    for (seed, (name, strength)) in (0..16).zip(others.into_iter().cycle()) {
        let mut strengths = strongest.clone();
        strengths[name] = strength.into();
        let effects = always(strengths);
        assert_eq!(degraded(&effects, seed).1.faults(), [], "{name} {seed}");
        for [width, height] in [[1, 1], [2, 41], [33, 3]] {
            let mut page = Page::new("p", width as f32, height as f32, Some(150));
            let image = applied(GrayImage::new(width, height), &mut page, &effects, seed);
            assert_eq!([image.width() as f32, image.height() as f32], [page.width, page.height]);
        }
    }
}
