//! `generate`: the same bytes however a dataset comes about, and the user's own material.

use std::fs;
use std::path::Path;
use std::time::Duration;

use serde_json::Value;

use crate::support::{command, files_in, run, succeed};

pub fn generate(folder: &Path, line: &str) -> String {
    succeed(folder, &[vec!["generate", "--dpi", "96"], line.split(' ').collect()].concat())
}

pub fn refusal(folder: &Path, line: &str) -> String {
    let run = run(folder, &[vec!["generate"], line.split(' ').collect()].concat());
    assert!(matches!(run.code, Some(1 | 2)), "{line}: {}", run.stdout);
    run.stderr
}

pub fn labels(dataset: &Path) -> Vec<Value> {
    files_in(&dataset.join("labels"))
        .values()
        .map(|bytes| serde_json::from_slice(bytes).unwrap())
        .collect()
}

/// Empty if the field is left out.
pub fn list<'a>(value: &'a Value, field: &str) -> &'a [Value] {
    value[field].as_array().map_or(&[], Vec::as_slice)
}

pub fn number(value: &Value, field: &str) -> usize {
    value[field].as_u64().unwrap() as usize
}

pub fn edges(value: &Value, field: &str) -> [f32; 4] {
    serde_json::from_value(value[field].clone()).unwrap()
}

/// A table's texts by row, with each in the first slot of its cell.
pub fn texts(table: &Value) -> Vec<Vec<String>> {
    let mut rows = vec![vec![String::new(); number(table, "columns")]; number(table, "rows")];
    for cell in list(table, "cells") {
        rows[number(cell, "row")][number(cell, "column")] = cell["text"].as_str().unwrap().into();
    }
    rows
}

pub fn words(dataset: &Path) -> Vec<String> {
    let pages = labels(dataset);
    pages
        .iter()
        .flat_map(|page| page["words"].as_array().unwrap())
        .map(|word| word["text"].as_str().unwrap().to_owned())
        .collect()
}

fn signal(name: &str, process: &str) {
    std::process::Command::new("sh")
        .args(["-c", &format!("kill -{name} {process}")])
        .status()
        .unwrap();
}

fn workers_of(parent: u32) -> Vec<String> {
    let threads = fs::read_dir(format!("/proc/{parent}/task")).into_iter().flatten().flatten();
    let children: String = threads
        .filter_map(|thread| fs::read_to_string(thread.path().join("children")).ok())
        .collect();
    children.split_whitespace().map(str::to_owned).collect()
}

fn wait_for(file: &Path) {
    assert!((0..30_000).any(|_| {
        std::thread::sleep(Duration::from_millis(2));
        file.exists()
    }));
}

#[test]
fn jobs_shards_and_extension_all_give_the_same_bytes() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    generate(root, "-n 44 --jobs 1 -o whole");
    generate(root, "-n 44 --jobs 2 -o parallel");
    generate(root, "-n 9 -o extended");
    generate(root, "-n 44 -o extended");
    generate(root, "-n 44 --shard 1/2 -o shards");
    assert!(run(root, &["check", "shards"]).stderr.contains("(all of shard 0/2)"));
    generate(root, "-n 44 --shard 0/2 -o shards");
    for other in ["parallel", "extended", "shards"] {
        assert!(files_in(&root.join("whole")) == files_in(&root.join(other)), "{other}");
    }
    assert!(succeed(root, &["check", "whole"]).starts_with("44 pages"));
    assert!(
        refusal(root, "-n 44 --seed 5 --dpi 96 -o whole").contains("was generated with --seed 0")
    );
    assert!(refusal(root, "-o whole/images").contains("is not a generated dataset"));
}

#[test]
fn a_killed_run_a_killed_worker_and_a_full_disk_lose_nothing() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    generate(root, "-n 150 -o whole");
    let start = |name| {
        command(root, &["generate", "-n", "150", "--dpi", "96", "--jobs", "1", "-o", name])
            .spawn()
            .unwrap()
    };

    let mut killed = start("killed");
    wait_for(&root.join("killed/labels/0000/000003.json"));
    let workers = workers_of(killed.id());
    killed.kill().unwrap();
    killed.wait().unwrap();
    let running = |worker: &String| {
        fs::read_to_string(format!("/proc/{worker}/stat")).is_ok_and(|state| !state.contains(") Z"))
    };
    assert!((0..2000).any(|_| {
        std::thread::sleep(Duration::from_millis(5));
        !workers.iter().any(running)
    }));
    generate(root, "-n 150 -o killed");

    let mut bereft = start("bereft");
    wait_for(&root.join("bereft/labels/0000/000003.json"));
    workers_of(bereft.id()).iter().for_each(|worker| signal("KILL", worker));
    assert!(bereft.wait().unwrap().success());

    // A limit on file size stands in for a full disk.
    generate(root, "-n 1 -o full");
    let mut limited = std::process::Command::new("sh");
    limited
        .current_dir(root)
        .envs(command(root, &[]).get_envs().filter_map(|(name, value)| Some((name, value?))));
    let script = "trap '' XFSZ; ulimit -f 200; exec \"$0\" generate -n 150 --dpi 96 -o full";
    let output = limited.args(["-c", script, env!("CARGO_BIN_EXE_tablesmith")]).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("free some space"));
    generate(root, "-n 150 -o full");

    for other in ["killed", "bereft", "full"] {
        assert!(files_in(&root.join("whole")) == files_in(&root.join(other)), "{other}");
    }
}

#[test]
fn resuming_makes_again_what_a_power_cut_left_empty() {
    let root = tempfile::tempdir().unwrap();
    let line = "-n 4 --keep svg -o pages";
    generate(root.path(), line);
    let whole = files_in(&root.path().join("pages"));
    for file in ["images/0000/000000.png", "labels/0000/000001.json", "svg/0000/000002.svg"] {
        fs::write(root.path().join("pages").join(file), "").unwrap();
    }
    assert!(generate(root.path(), line).contains("3 new pages"));
    assert!(files_in(&root.path().join("pages")) == whole);
}

#[test]
fn pixels_agree_with_resvg_and_word_boxes_hug_their_ink() {
    let outer = tempfile::tempdir().unwrap();
    let shaded = r#"{"format": 2, "pages": [{"tables_per_page": [0, 0, 1], "chart": 0, "diagram": 0}],
        "tables": [{"shading": {"dark_header": 1, "stripes": 1, "full": 1}, "tabular": 0.5}]}"#;
    fs::write(outer.path().join("shaded.json"), shaded).unwrap();
    let root = tempfile::tempdir_in(&outer).unwrap();
    succeed(
        root.path(),
        &[
            "generate",
            "-n",
            "16",
            "--profile",
            "scientific,../shaded.json:2",
            "--keep",
            "svg,tex",
            "-o",
            ".",
        ],
    );
    let mut on_fills = 0;
    for page in labels(root.path()) {
        let file = |kind: &str| {
            root.path().join(format!(
                "{kind}/0000/{}.{}",
                page["id"].as_str().unwrap(),
                kind.replace("images", "png")
            ))
        };
        let image = image::open(file("images")).unwrap().into_rgb8();
        let tree = resvg::usvg::Tree::from_data(
            &fs::read(file("svg")).unwrap(),
            &Default::default(),
            &Default::default(),
        )
        .unwrap();
        let mut reference = resvg::tiny_skia::Pixmap::new(image.width(), image.height()).unwrap();
        resvg::render(&tree, Default::default(), &mut reference.as_mut());
        // resvg is built without its image decoders, so it leaves photographs out.
        let has_photographs = fs::read_to_string(file("svg")).unwrap().contains("<image");
        let undrawn: Vec<[u32; 4]> = list(&page, "blocks")
            .iter()
            .filter(|block| has_photographs && block["kind"] == "figure")
            .map(|block| serde_json::from_value(block["box"].clone()).unwrap())
            .collect();
        let is_drawn = |x: u32, y: u32| {
            !undrawn.iter().any(|&[x0, y0, x1, y1]| (x0..x1).contains(&x) && (y0..y1).contains(&y))
        };
        let worst = image
            .enumerate_pixels()
            .zip(reference.pixels())
            .filter(|((x, y, _), _)| is_drawn(*x, *y))
            .map(|((_, _, ours), theirs)| ours[1].abs_diff(theirs.green()))
            .max()
            .unwrap();
        assert!(worst < 96, "a pixel is {worst} levels off");
        assert!(fs::read_to_string(file("tex")).unwrap().ends_with("\\end{document}\n"));

        for word in page["words"].as_array().unwrap() {
            let [x0, y0, x1, y1]: [u32; 4] = serde_json::from_value(word["box"].clone()).unwrap();
            let fill = fill_under(&page, [(x0 + x1) / 2, (y0 + y1) / 2]);
            on_fills += usize::from(fill.is_some());
            let inked = |x, y| {
                let mut channels =
                    image.get_pixel(x, y).0.into_iter().zip(fill.unwrap_or([255; 3]));
                channels.any(|(seen, paper)| seen.abs_diff(paper) > 15)
            };
            let sides = [
                (y0..y1).any(|y| inked(x0, y)),
                (y0..y1).any(|y| inked(x1 - 1, y)),
                (x0..x1).any(|x| inked(x, y0)),
                (x0..x1).any(|x| inked(x, y1 - 1)),
            ];
            assert_eq!(sides, [true; 4], "{word}");
        }
    }
    assert!(on_fills > 100, "{on_fills}");
}

/// The colour of the last fill that holds a pixel.
fn fill_under(page: &Value, [x, y]: [u32; 2]) -> Option<[u8; 3]> {
    let holds = |fill: &&Value| {
        let [x0, y0, x1, y1]: [u32; 4] = serde_json::from_value(fill["box"].clone()).unwrap();
        (x0..x1).contains(&x) && (y0..y1).contains(&y)
    };
    let color = page["fills"].as_array().unwrap().iter().rfind(holds)?["color"].as_str().unwrap();
    Some([1, 3, 5].map(|at| u8::from_str_radix(&color[at..at + 2], 16).unwrap()))
}

#[test]
fn unique_cell_words_occur_once_on_their_page() {
    let root = tempfile::tempdir().unwrap();
    generate(root.path(), "-n 8 --content unique -o .");
    let mut checked = 0;
    for page in labels(root.path()) {
        let cells = page["tables"]
            .as_array()
            .unwrap()
            .iter()
            .flat_map(|table| table["cells"].as_array().unwrap());
        for word in cells.flat_map(|cell| cell["text"].as_str().unwrap().split_whitespace()) {
            assert_eq!(
                page["words"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .filter(|other| other["text"] == word)
                    .count(),
                1
            );
            checked += 1;
        }
    }
    assert!(checked > 100);
}

#[test]
fn a_corpus_comes_out_as_typed_or_is_refused_by_name() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let typed =
        ["\\input{x}", "50%", "R&D", "$5", "a--b", "#1", "x_y^2", "~/z", "``q''", "naïve", "αβγ"];
    fs::write(root.join("text.txt"), format!("1 {} end.\n", typed.join(" "))).unwrap();
    generate(root, "-n 4 --profile wang --corpus text.txt -o typed");
    let found = words(&root.join("typed"));
    typed.iter().for_each(|word| assert!(found.iter().any(|found| found == word), "{word}"));

    fs::write(root.join("thai.txt"), "one\nตาราง").unwrap();
    assert!(
        refusal(root, "--corpus thai.txt").contains("thai.txt: line 2: 'ต' is in the Thai script")
    );
    fs::write(root.join("emoji.txt"), "🙂").unwrap();
    assert!(refusal(root, "--corpus emoji.txt").contains("no font has a glyph for '🙂' (U+1F642)"));
    fs::create_dir(root.join("no-tex")).unwrap();
    assert!(refusal(root, "--tex-dir no-tex").contains("texlive-latex-base"));
}

#[test]
fn each_caption_names_its_own_table_or_figure() {
    let root = tempfile::tempdir().unwrap();
    generate(root.path(), "-n 80 --profile scientific,journal -o .");
    let mut seen = [0, 0];
    for page in labels(root.path()) {
        let mut owners = Vec::new();
        for caption in list(&page, "blocks").iter().filter(|it| it["kind"] == "caption") {
            let order = number(caption, "caption_of");
            let owner = |field| list(&page, field).iter().find(|it| number(it, "order") == order);
            let first = &page["words"][caption["words"][0].as_u64().unwrap() as usize]["text"];
            let is_of_figure = ["Chart", "Fig.", "Figure"].iter().any(|word| first == word);
            if is_of_figure {
                assert!(owner("blocks").is_some_and(|it| it["kind"] == "figure"), "{}", page["id"]);
            } else {
                assert!(owner("tables").is_some(), "{}", page["id"]);
            }
            assert!(!owners.contains(&order), "{}", page["id"]);
            owners.push(order);
            seen[usize::from(is_of_figure)] += 1;
        }
    }
    assert!(seen[0] > 10 && seen[1] > 10, "{seen:?}");
}

#[test]
fn blocks_and_tables_are_numbered_as_they_are_read() {
    let root = tempfile::tempdir().unwrap();
    generate(root.path(), "-n 60 -o .");
    for page in labels(root.path()) {
        let mut parts: Vec<(u64, [f32; 4])> = ["blocks", "tables"]
            .iter()
            .flat_map(|list| page[list].as_array().unwrap())
            .map(|it| {
                (it["order"].as_u64().unwrap(), serde_json::from_value(it["box"].clone()).unwrap())
            })
            .collect();
        parts.sort_by_key(|(order, _)| *order);
        assert!(parts.iter().map(|(order, _)| *order).eq(0..parts.len() as u64));
        // A stamp or watermark lies over the page, and comes last.
        let last = list(&page, "blocks").iter().find(|it| number(it, "order") + 1 == parts.len());
        let overlaps = |[(_, a), (_, b)]: [&(u64, [f32; 4]); 2]| {
            a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]
        };
        // On blank paper it overlaps nothing, but no other figure comes after the foot of the page.
        let follows_footer = list(&page, "blocks")
            .iter()
            .any(|it| it["kind"] == "footer" && number(it, "order") + 2 == parts.len());
        if last.is_some_and(|it| it["kind"] == "figure" && list(it, "words").is_empty())
            && let Some((figure, others)) = parts.split_last()
            && (others.iter().any(|other| overlaps([figure, other])) || follows_footer)
        {
            parts.pop();
        }
        for (index, (_, [x0, y0, x1, _])) in parts.iter().enumerate() {
            let is_above = |(_, later): &(_, [f32; 4])| {
                later[3] <= *y0 && later[0] < *x1 - 20.0 && later[2] > *x0 + 20.0
            };
            assert!(!parts[index..].iter().any(is_above), "page {}, part {index}", page["id"]);
        }
    }
}

#[test]
fn every_answer_of_a_form_has_its_tick_box_in_the_record_and_in_transcripts() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    let page = r#"{"form": 1, "tables_per_page": [1], "form_style": {"ticks": 1, "filled": 1}}"#;
    fs::write(root.join("form.json"), format!(r#"{{"format": 3, "pages": [{page}]}}"#)).unwrap();
    generate(root, "-n 6 --profile form.json --language en,ar,zh -o pages");
    let (mut questions, mut empty_boxes) = (0, 0);
    for page in labels(&root.join("pages")) {
        for block in list(&page, "blocks") {
            let text = |word: &Value| &page["words"][word.as_u64().unwrap() as usize]["text"];
            let count = |mark| list(block, "words").iter().filter(|it| text(it) == mark).count();
            if count("☐") + count("☒") > 0 {
                assert!(count("☒") == 1 && count("☐") > 0);
                questions += 1;
                empty_boxes += count("☐");
            }
        }
    }
    assert!(questions >= 6);
    for format in ["markdown", "doctags"] {
        succeed(root, &["convert", "pages", "--to", format, "-o", format]);
        let mut files = files_in(&root.join(format));
        files.retain(|path, _| path.extension().is_some_and(|it| it == "md" || it == "doctags"));
        let text = String::from_utf8(files.into_values().flatten().collect()).unwrap();
        assert_eq!(
            (text.matches('☒').count(), text.matches('☐').count()),
            (questions, empty_boxes)
        );
    }
}
