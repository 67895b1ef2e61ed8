//! Scans, faxes and photographs of flat sheets.

use image::{DynamicImage, GrayImage, Luma};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::sheet::{applied, assert_reference, degraded, paint, sheet};
use crate::degrade::planes::split_planes;
use crate::degrade::{Effect, Effects, apply};
use crate::page::{Fill, Page, Polygon, Rect, Word};

/// How far a point lies inside a clockwise polygon; negative outside.
fn depth_in(polygon: &Polygon, x: f32, y: f32) -> f32 {
    let depth = |side: usize| {
        let ([x0, y0], [x1, y1]) = (polygon[side], polygon[(side + 1) % 4]);
        ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / (x1 - x0).hypot(y1 - y0)
    };
    (0..4).map(depth).fold(f32::INFINITY, f32::min)
}

#[test]
fn labels_follow_warps_to_within_half_a_pixel() {
    let effects = Effects {
        skew: Effect::new(1.0, -20.0, 20.0),
        perspective: Effect::new(0.8, 0.0, 0.3),
        zoom: Effect::new(0.5, 0.8, 1.0),
        ..Effects::default()
    };
    for seed in 0..6 {
        let (image, page) = degraded(&effects, seed);
        let inks: Vec<Polygon> = page.words.iter().map(|word| word.polygon.unwrap()).collect();
        let inks = [inks, page.rule_polygons.clone()].concat();
        assert!(inks.concat().iter().all(|&[x, y]| x > 0.0 && x < 300.0 && y > 0.0 && y < 200.0));
        for (x, y, &Luma([level])) in image.enumerate_pixels() {
            let depths = inks.iter().map(|ink| depth_in(ink, x as f32 + 0.5, y as f32 + 0.5));
            let depth = depths.fold(f32::NEG_INFINITY, f32::max);
            assert!(depth.abs() < 0.5 || (depth > 0.0) == (level < 128), "{seed}: {x},{y}");
        }
        for cell in &page.tables[0].cells {
            assert_eq!(cell.polygon, page.words[cell.words[0]].polygon);
            let grid = cell.grid_polygon.unwrap();
            assert!(cell.polygon.unwrap().iter().all(|&[x, y]| depth_in(&grid, x, y) > 0.0));
        }
    }
}

#[test]
fn presets_are_repeatable_and_leave_sound_labels() {
    for effects in [Effects::scan(), Effects::fax(), Effects::photo()] {
        effects.check().unwrap();
        for seed in 0..4 {
            let result = degraded(&effects, seed);
            assert_eq!(result.1.faults(), []);
            assert!(result == degraded(&effects, seed));
            assert!(result.0 != degraded(&effects, seed + 9).0);
        }
    }
    assert!(degraded(&Effects::fax(), 0).0.iter().all(|&level| level == 0 || level == 255));
}

#[test]
fn presets_give_the_bytes_of_their_references_on_any_processor() {
    assert_reference("degraded.txt", &[Effects::scan(), Effects::fax(), Effects::photo()]);
}

#[test]
fn each_effect_alone_changes_pixels_and_no_label() {
    assert!(degraded(&Effects::default(), 0) == sheet());
    let strengths = [
        ("broken_rules", 0.3),
        ("ink_spread", 0.3),
        ("ink_spread", -0.3),
        ("show_through", 0.2),
        ("specks", 9.0),
        ("blur", 0.5),
        ("uneven_light", 0.3),
        ("noise", 4.0),
        ("lines_per_inch", 50.0),
        ("exposure", 0.8),
        ("jpeg_quality", 40.0),
    ];
    for (name, strength) in strengths {
        let json = serde_json::json!({ name: { "range": [strength, strength] } });
        let (image, page) = degraded(&serde_json::from_value(json).unwrap(), 1);
        assert!(image != sheet().0 && page == sheet().1, "{name}");
    }
}

#[test]
fn colour_planes_meet_the_same_accidents() {
    let effects = Effects { jpeg_quality: Effect::default(), ..Effects::photo() };
    let (image, mut page) = sheet();
    let colour = DynamicImage::from(image).into_rgb8().into();
    let colour = apply(colour, &mut page, &effects, &mut ChaCha8Rng::seed_from_u64(3));
    let grey = degraded(&effects, 3).0;
    assert!(split_planes(colour.as_rgb8().unwrap()).iter().all(|plane| *plane == grey));
}

#[test]
fn a_threshold_keeps_words_on_mid_grey_readable() {
    let (mut image, mut page) = sheet();
    page.fills.push(Fill::new(Rect::new(4.0, 4.0, 80.0, 30.0), [140; 3]));
    paint(&mut image, &page.fills[0].bounds, 140);
    paint(&mut image, &page.words[0].bounds, 0);
    let effects = Effects { threshold: Effect::new(1.0, 0.7, 0.7), ..Effects::default() };
    assert!(applied(image, &mut page, &effects, 0) == sheet().0);
}

#[test]
fn a_threshold_keeps_pale_words_on_light_paper_and_dim_ones_on_dark() {
    let effects = Effects {
        skew: Effect::new(1.0, 10.0, 10.0),
        threshold: Effect::new(1.0, 0.6, 0.6),
        ..Effects::default()
    };
    for (paper, ink, expected) in [(255, 200, 0), (20, 110, 255)] {
        let (mut image, mut page) = sheet();
        image.fill(paper);
        page.words.iter().for_each(|word| paint(&mut image, &word.bounds, ink));
        let image = applied(image, &mut page, &effects, 0);
        // Away from the sheet's edges, where the backdrop shows.
        for Rect { x0, y0, x1, y1 } in [5, 6, 9, 10].map(|word| page.words[word].bounds) {
            let middle = ((x0 + x1) / 2.0) as u32;
            assert_eq!(image[(middle, ((y0 + y1) / 2.0) as u32)].0, [expected]);
            assert_eq!(image[(middle, y0 as u32)].0, [255 - expected]);
        }
    }
}

#[test]
fn a_faulty_file_of_effects_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("worn.json");
    let load = |fields: &str| {
        std::fs::write(&path, format!(r#"{{"format": 1, {fields}}}"#)).unwrap();
        Effects::load(path.to_str().unwrap(), &mut Vec::new()).map_err(|error| error.to_string())
    };
    let skew = load(r#""skew": {"range": [-1, 2]}"#).unwrap().unwrap().skew;
    assert_eq!(skew, Effect::new(1.0, -1.0, 2.0));
    assert!(load(r#""blur": {"range": [1, 9]}"#).unwrap_err().contains("worn.json: blur: [1, 9]"));
    assert!(load(r#""skwe": {"range": [0, 1]}"#).unwrap_err().contains("skwe"));
    assert!(Effects::load("scna", &mut Vec::new()).unwrap_err().is_usage());
}

/// As in small digits: grey strokes with a gap of one pixel between them.
#[test]
fn thin_strokes_stay_apart_at_a_low_resolution() {
    let is_stroke = |x: u32| x % 3 != 2;
    let word = Rect::new(60.0, 90.0, 240.0, 110.0);
    for effects in [Effects::scan(), Effects::fax(), Effects::photo()] {
        for seed in 0..12 {
            let mut page = Page::new("p", 300.0, 200.0, Some(72));
            page.words.push(Word::new(Some("888".into()), word));
            let mut image = GrayImage::from_pixel(300, 200, Luma([255]));
            for x in (60..240).filter(|&x| is_stroke(x)) {
                paint(&mut image, &Rect::new(x as f32, word.y0, x as f32 + 1.0, word.y1), 90);
            }
            let image = applied(image, &mut page, &effects, seed);
            // Every warp keeps the middle of the page in its place.
            let row: Vec<i32> = (120..180).map(|x| image[(x, 100)].0[0].into()).collect();
            let is_gap = |it: &&[i32]| it[1].max(it[2]) > it[0].max(it[3]) + 20 && it[1] >= it[0];
            let gaps = row.windows(4).filter(is_gap).count();
            assert!(row.iter().any(|level| (1..255).contains(level)), "seed {seed} is bilevel");
            assert!(gaps >= 18, "seed {seed}: {gaps} of 20 gaps in {row:?}");
        }
    }
}
