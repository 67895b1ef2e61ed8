//! Reading images with the pixel model, and training one.

use std::path::Path;

use image::imageops::{overlay, rotate90, rotate180, rotate270};
use image::{GrayImage, Luma};
use serde_json::Value;

use crate::generate::{labels, list};
use crate::support::{run, succeed, words, write};

fn generate(root: &Path, line: &str) {
    succeed(root, &words(&format!("generate {line}")));
}

fn detect(root: &Path, line: &str) -> Vec<Value> {
    let found = succeed(root, &words(&format!("detect {line}")));
    found.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn shapes(page: &Value) -> Vec<[u64; 2]> {
    let shape = |table: &Value| ["rows", "columns"].map(|size| table[size].as_u64().unwrap());
    list(page, "tables").iter().map(shape).collect()
}

/// A generated statement, with its labels.
fn statement(root: &Path) -> (GrayImage, Value) {
    generate(root, "-n 1 --profile statement -o flat");
    let image = image::open(root.join("flat/images/0000/000000.png")).unwrap().into_luma8();
    (image, labels(&root.join("flat")).remove(0))
}

#[test]
fn a_page_gives_its_table_whichever_way_up_it_lies() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let (image, truth) = statement(root);
    let turned = [image.clone(), rotate90(&image), rotate180(&image), rotate270(&image)];
    for (turns, image) in turned.iter().enumerate() {
        image.save(root.join("page.png")).unwrap();
        let page = detect(root, "page.png").remove(0);
        assert_eq!(shapes(&page), shapes(&truth), "{turns} turns");
        let word = &page["words"][0];
        assert_eq!(word["rotation"].as_u64().unwrap_or(0), 90 * turns as u64);
        // Only a page that needs them has polygons and a mesh.
        assert_eq!([word["polygon"].is_null(), page["mesh"].is_null()], [turns == 0; 2]);
    }
}

#[test]
fn a_sideways_table_is_found_beside_upright_prose() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let (image, truth) = statement(root);
    generate(root, "-n 1 --profile wang -o prose");
    let prose = image::open(root.join("prose/images/0000/000000.png")).unwrap().into_luma8();
    let mut both =
        GrayImage::from_pixel(prose.width() + image.height(), prose.height(), Luma([255]));
    overlay(&mut both, &prose, 0, 0);
    overlay(&mut both, &rotate270(&image), prose.width().into(), 0);
    both.save(root.join("both.png")).unwrap();
    let found = shapes(&detect(root, "both.png")[0]);
    // Only the words of a sideways part are looked for again, so a faint rule in its header may be missed.
    let [rows, columns] = shapes(&truth)[0];
    assert!(found.contains(&[rows, columns]) || found.contains(&[rows - 1, columns]), "{found:?}");
}

#[test]
fn the_tables_of_bent_and_steeply_skewed_pages_are_found_where_they_lie() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    write(root, "bent.json", crate::photographs::BENT_AND_TURNED);
    write(root, "skewed.json", r#"{"format": 1, "skew": {"range": [20, 45]}}"#);
    for name in ["bent", "skewed"] {
        generate(
            root,
            &format!("-n 6 --profile statement --dpi 170 --degrade {name}.json -o {name}"),
        );
        let mut right = 0;
        for truth in labels(&root.join(name)) {
            let file = truth["source"]["file"].as_str().unwrap();
            let page = detect(root, &format!("{name}/{file}")).remove(0);
            let is_in_place = |(found, true_table): (&Value, &Value)| {
                let edge = |table: &Value, side: usize| table["box"][side].as_f64().unwrap();
                (0..4).all(|side| (edge(found, side) - edge(true_table, side)).abs() < 20.0)
            };
            let mut pairs = list(&page, "tables").iter().zip(list(&truth, "tables"));
            right += usize::from(shapes(&page) == shapes(&truth) && pairs.all(is_in_place));
        }
        assert!(right >= 4, "{right} {name} pages are right");
    }
}

#[test]
fn images_without_print_or_of_odd_sizes_give_no_tables() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    for (width, height) in [(1, 1), (3, 900), (5000, 2), (300, 200)] {
        for level in
            [|_, _| 0, |_, _| 255, |x: u32, y: u32| (x * x * 31 + y * y * 17 + x * y) as u8]
        {
            let image = GrayImage::from_fn(width, height, |x, y| Luma([level(x, y)]));
            image.save(root.join("odd.png")).unwrap();
            assert_eq!(shapes(&detect(root, "odd.png")[0]), [[0; 2]; 0], "{width} × {height}");
        }
    }
}

#[test]
fn a_fine_tuned_pixel_model_is_used_and_other_files_are_refused() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let (_, truth) = statement(root);
    let said = succeed(root, &words("train flat --pixels --fine-tune --epochs 1"));
    assert_eq!(said.trim(), "trained the pixel model on 1 pages: output/pixels.safetensors");
    let image = "flat/images/0000/000000.png";
    let own = detect(root, &format!("{image} --pixel-model output/pixels.safetensors")).remove(0);
    assert_eq!(shapes(&own), shapes(&truth));
    assert_ne!(own["words"], detect(root, image)[0]["words"]);

    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    let first_version = fixtures.join("pixels-1/pixels.safetensors");
    let found = succeed(root, &["detect", image, "--pixel-model", first_version.to_str().unwrap()]);
    assert_eq!(shapes(&serde_json::from_str(&found).unwrap()), shapes(&truth));
    let detector = fixtures.join("format-4/model.safetensors");
    for (option, file, cause) in [
        ("--pixel-model", detector.to_str().unwrap(), "is no pixel model"),
        ("--model", "output/pixels.safetensors", "--pixel-model"),
    ] {
        let refusal = run(root, &["detect", image, option, file]);
        assert!(refusal.code == Some(2) && refusal.stderr.contains(cause), "{}", refusal.stderr);
    }
}

#[test]
fn shins_words_are_those_of_a_clean_scan() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    generate(root, "-n 1 --profile wang --dpi 200 -o scan");
    let page = detect(root, "scan/images/0000/000000.png --shin-words --method shin").remove(0);
    let [found, printed] =
        [&page, &labels(&root.join("scan"))[0]].map(|it| list(it, "words").len());
    assert!(found.abs_diff(printed) < printed / 10, "{found} of {printed}");
    assert!(page["words"][0]["table_probability"].is_null());
}
