//! `review`'s server: its guards, and what it saves. The editor itself is tested in a browser.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::support::{command, files_in, run, words, write};

const JSON: &str = "Content-Type: application/json\r\n";

struct Server {
    process: Child,
    host: String,
    token: String,
    /// Where the printed address leads, and the cookie that it sets.
    folder: String,
    cookie: String,
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Server {
    /// Returns once every page is there.
    fn start(root: &Path, line: &str) -> Self {
        let mut command = command(root, &words(&format!("{line} --port 0")));
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let url = BufReader::new(process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let (host, token) = url.trim_start_matches("http://").split_once("/?token=").unwrap();
        let mut server = Self {
            process,
            host: host.to_owned(),
            token: token.to_owned(),
            folder: String::new(),
            cookie: String::new(),
        };
        assert!(host.starts_with("127.0.0.1:"));
        let welcome = server.send(&format!("GET /?token={token}"), "", "");
        let header = |name| welcome.lines().find_map(|line| line.strip_prefix(name)).unwrap();
        server.folder = header("Location: ").to_owned();
        server.cookie =
            format!("Cookie: {}\r\n", header("Set-Cookie: ").split(';').next().unwrap());
        assert!((0..2000).any(|_| {
            std::thread::sleep(std::time::Duration::from_millis(5));
            server.ask("POST /api/list", JSON, "{}").contains(r#""loading":false"#)
        }));
        server
    }

    fn page(&self, number: usize) -> Value {
        let reply = self.ask(&format!("GET /api/pages/{number}"), "", "");
        serde_json::from_str(reply.split_once("\r\n\r\n").unwrap().1).unwrap()
    }

    fn edit(&self, page: usize, edit: Value) -> String {
        let body = json!({"revision": self.page(page)["revision"], "edit": edit});
        self.ask(&format!("POST /api/pages/{page}"), JSON, &body.to_string())
    }

    fn undo(&self, page: usize) -> String {
        let body = json!({"revision": self.page(page)["revision"], "step": "undo"});
        self.ask(&format!("POST /api/pages/{page}/history"), JSON, &body.to_string())
    }

    /// As the page asks: under the run's folder, and with its cookie.
    fn ask(&self, request: &str, headers: &str, body: &str) -> String {
        let request = request.replacen('/', &self.folder, 1);
        self.send(&request, &format!("{}{headers}", self.cookie), body)
    }

    fn send(&self, request: &str, headers: &str, body: &str) -> String {
        let host = if headers.contains("Host:") {
            String::new()
        } else {
            format!("Host: {}\r\n", self.host)
        };
        let mut stream = TcpStream::connect(&self.host).unwrap();
        write!(stream, "{request} HTTP/1.1\r\n{host}{headers}Connection: close\r\nContent-Length: {}\r\n\r\n{body}", body.len()).unwrap();
        let mut reply = Vec::new();
        stream.read_to_end(&mut reply).unwrap();
        String::from_utf8_lossy(&reply).into_owned()
    }
}

#[test]
fn other_hosts_other_origins_outside_files_and_stale_saves_are_refused() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    fs::create_dir_all(root.join("data/labels")).unwrap();
    fs::write(root.join("data/dataset.json"), r#"{"format": 1}"#).unwrap();
    for image in ["outside.png", "data/inside.png"] {
        image::GrayImage::new(9, 9).save(root.join(image)).unwrap();
    }
    std::os::unix::fs::symlink(root.join("outside.png"), root.join("data/link.png")).unwrap();
    for (id, file) in ["inside.png", "../outside.png", "link.png"].iter().enumerate() {
        let label = format!(
            r#"{{"format": 1, "id": "{id}", "source": {{"file": "{file}", "page": 1}}, "width": 9, "height": 9, "dpi": 72}}"#
        );
        fs::write(root.join(format!("data/labels/{id}.json")), label).unwrap();
    }
    let (server, json) = (Server::start(root, "review data"), JSON);
    let stale = r#"{"revision": "old", "edit": {"draw": [1, 1, 8, 8]}}"#;
    for (request, headers, body, status) in [
        ("GET /api/pages/0/image", "", "", "200"),
        ("GET /api/pages/0", "Host: example.org\r\n", "", "403"),
        ("GET /api/pages/0", "Origin: http://example.org\r\n", "", "403"),
        ("GET /api/pages/0", "Sec-Fetch-Site: cross-site\r\n", "", "403"),
        ("GET /api/pages/1/image", "", "", "404"),
        ("GET /api/pages/2/image", "", "", "404"),
        ("GET /../outside.png", "", "", "404"),
        ("POST /api/pages/0", "Content-Type: text/plain\r\n", stale, "415"),
        ("POST /api/pages/0", json, stale, "409"),
    ] {
        assert_eq!(&server.ask(request, headers, body)[9..12], status, "{request} {headers}");
    }
}

#[test]
fn a_document_gets_back_its_own_labels_and_never_a_namesakes() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    for (folder, grey) in [("first", 250), ("second", 240)] {
        fs::create_dir(root.join(folder)).unwrap();
        let image = image::GrayImage::from_pixel(40, 40, image::Luma([grey]));
        image.save(root.join(folder).join("scan.png")).unwrap();
    }
    let review = |folder: &str| Server::start(root, &format!("review {folder} -o truth"));
    let is_reviewed = |folder| review(folder).page(0)["page"]["reviewed"] == true;
    review("first").edit(0, json!({"mark": true}));
    fs::rename(root.join("first"), root.join("moved")).unwrap();
    assert!(!is_reviewed("second") && is_reviewed("moved"));

    // Labels from another command, or from release 0.1.0, do not record what was labelled.
    for (name, bytes) in files_in(&root.join("truth/labels")) {
        let mut label: Value = serde_json::from_slice(&bytes).unwrap();
        label.as_object_mut().unwrap().remove("origin").unwrap();
        fs::write(root.join("truth/labels").join(name), label.to_string()).unwrap();
    }
    assert!(!is_reviewed("second") && is_reviewed("moved"));
    assert_eq!(fs::read_dir(root.join("truth/labels")).unwrap().count(), 2);
}

fn save_scan(root: &Path, name: &str, side: u32) {
    fs::create_dir_all(root.join(name).parent().unwrap()).unwrap();
    image::GrayImage::from_pixel(side, side, image::Luma([250])).save(root.join(name)).unwrap();
}

#[test]
fn nothing_is_given_or_taken_without_this_runs_token() {
    let root = tempfile::tempdir().unwrap();
    save_scan(root.path(), "scan.png", 40);
    let earlier = Server::start(root.path(), "review scan.png -o earlier");
    let server = Server::start(root.path(), "review scan.png -o truth");
    for route in ["", "main.js", "api/pages/0", "api/pages/0/image", "api/pages/0/thumbnail"] {
        assert_eq!(&server.ask(&format!("GET /{route}"), "", "")[9..12], "200");
    }
    let mark = json!({"revision": server.page(0)["revision"], "edit": {"mark": true}});
    for (folder, cookie) in [
        ("/", ""),
        (&server.folder, ""),
        (&server.folder, &earlier.cookie),
        (&earlier.folder, &server.cookie),
    ] {
        for (method, route) in [("GET", ""), ("GET", "api/pages/0/image"), ("POST", "api/pages/0")]
        {
            let request = format!("{method} {folder}{route}");
            let reply = server.send(&request, &format!("{cookie}{JSON}"), &mark.to_string());
            assert!(reply.starts_with("HTTP/1.1 403") && reply.contains("Open the address"));
        }
    }
    for token in ["", &earlier.token] {
        assert_eq!(&server.send(&format!("GET /?token={token}"), "", "")[9..12], "403");
    }
    assert_eq!(server.page(0)["page"]["reviewed"], false);
}

#[test]
fn labels_hold_no_secret_and_no_folder_above_the_documents() {
    let root = tempfile::tempdir().unwrap();
    save_scan(root.path(), "private/scans/may/a.png", 40);
    let scans = root.path().join("private/scans");
    let line = format!("review {} -o truth --password sesame", scans.display());
    let server = Server::start(root.path(), &line);
    assert_eq!(server.page(0)["page"]["document"], "scans/may/a.png");
    let files = files_in(&root.path().join("truth"));
    assert_eq!(files.len(), 3);
    for bytes in files.values() {
        let text = String::from_utf8_lossy(bytes);
        assert!(["private", "sesame", &server.token].iter().all(|secret| !text.contains(secret)));
    }
}

#[test]
fn one_editor_at_a_time_writes_a_dataset_and_others_may_look() {
    let root = tempfile::tempdir().unwrap();
    save_scan(root.path(), "scan.png", 40);
    let writer = Server::start(root.path(), "review scan.png -o truth");
    writer.page(0);
    let second = run(root.path(), &words("review scan.png -o truth --port 0"));
    assert!(second.code == Some(2) && second.stderr.contains("another run"));
    let onlooker = Server::start(root.path(), "review truth");
    assert!(onlooker.edit(0, json!({"mark": true})).contains("another run"));
    drop(writer);
    assert!(onlooker.edit(0, json!({"mark": true})).contains(r#""reviewed":true"#));
}

#[test]
fn a_file_that_is_replaced_meanwhile_is_not_saved_under_the_old_ones_words() {
    let root = tempfile::tempdir().unwrap();
    save_scan(root.path(), "scan.png", 40);
    let server = Server::start(root.path(), "review scan.png -o truth");
    save_scan(root.path(), "scan.png", 400);
    assert!(server.ask("GET /api/pages/0", "", "").contains("has changed since it was read"));
    assert!(!root.path().join("truth/labels").exists());
}

#[test]
fn a_linked_document_is_counted_as_not_shown() {
    let root = tempfile::tempdir().unwrap();
    save_scan(root.path(), "outside.png", 40);
    save_scan(root.path(), "scans/a.png", 40);
    let link = root.path().join("scans/b.png");
    std::os::unix::fs::symlink(root.path().join("outside.png"), link).unwrap();
    let list =
        Server::start(root.path(), "review scans -o truth").ask("POST /api/list", JSON, "{}");
    assert!(list.contains(r#""failures":1"#) && list.contains(r#""total":1"#));
}

/// A dataset of one page, whose table has text that reaches out of its cell.
fn write_crossed_table(root: &Path, id: &str) {
    let cell = |row: usize, column: usize| {
        let (x, y) = (40 * column, 20 * row);
        let ink = ((row, column) == (0, 0)).then_some([2, 2, 50, 18]);
        json!({"row": row, "column": column, "row_span": 1, "column_span": 1, "text": null, "box": ink, "grid_box": [x, y, x + 40, y + 20]})
    };
    let cells = [cell(0, 0), cell(0, 1), cell(1, 0), cell(1, 1)];
    let table = json!({"box": [0, 0, 80, 40], "rows": 2, "columns": 2, "cells": cells});
    let page =
        json!({"format": 1, "id": id, "width": 90, "height": 50, "dpi": 72, "tables": [table]});
    write(root, "data/dataset.json", r#"{"format": 1}"#);
    write(root, "data/labels/a.json", page.to_string());
}

#[test]
fn a_page_with_one_fault_does_not_take_a_second() {
    let root = tempfile::tempdir().unwrap();
    write_crossed_table(root.path(), "a");
    let server = Server::start(root.path(), "review data");
    assert!(server.edit(0, json!({"draw": [60, 30, 90, 50]})).contains("overlaps table 0"));
    assert_eq!(server.page(0)["faults"].as_array().unwrap().len(), 1);
}

#[test]
fn undo_brings_back_a_fault_but_never_overwrites_another_programs_change() {
    let root = tempfile::tempdir().unwrap();
    write_crossed_table(root.path(), "a");
    let server = Server::start(root.path(), "review data");
    let undo = || {
        let body = json!({"revision": server.page(0)["revision"], "step": "undo"});
        server.ask("POST /api/pages/0/history", JSON, &body.to_string())
    };
    server.edit(0, json!({"delete": 0}));
    assert!(undo().contains("cell 0,0: its text leaves"));
    server.edit(0, json!({"delete": 0}));
    write_crossed_table(root.path(), "renamed");
    assert_eq!(&undo()[9..12], "409");
}

#[test]
fn a_table_that_goes_on_follows_its_earlier_part_through_deletion_and_undo() {
    let root = tempfile::tempdir().unwrap();
    let page = |id: &str, tables: Value| json!({"format": 1, "id": id, "width": 90, "height": 90, "dpi": 72, "tables": tables});
    let link =
        |page: &str, table: usize| json!({"page": page, "table": table, "repeated_header": true});
    let first =
        page("a 1", json!([{"box": [0, 0, 80, 30]}, {"box": [0, 50, 80, 90], "continued": true}]));
    let second = page("a 2", json!([{"box": [0, 0, 80, 30], "continues": link("a 1", 1)}]));
    write(root.path(), "pages.jsonl", format!("{first}\n{second}\n"));
    let server = Server::start(root.path(), "review pages.jsonl -o truth");
    let saved_link = || {
        let label = fs::read_to_string(root.path().join("truth/labels/a_2.json")).unwrap();
        label.parse::<Value>().unwrap()["tables"][0]["continues"].clone()
    };
    for expected in [link("a_1", 0), Value::Null] {
        server.edit(0, json!({"delete": 0}));
        assert_eq!(saved_link(), expected);
    }
    for expected in [link("a_1", 0), link("a_1", 1)] {
        server.undo(0);
        assert_eq!(saved_link(), expected);
    }
    // The earlier part is renumbered, and then deleted, each time while the later part is away.
    for expected in [link("a_1", 0), Value::Null] {
        server.edit(1, json!({"delete": 0}));
        server.edit(0, json!({"delete": 0}));
        assert_eq!(&server.undo(1)[9..12], "200");
        assert_eq!(saved_link(), expected);
    }
}

#[test]
fn a_photograph_is_edited_flat_and_its_labels_fit_the_original() {
    let root = tempfile::tempdir().unwrap();
    let root = root.path();
    write(root, "bent.json", crate::photographs::BENT_AND_TURNED);
    crate::support::succeed(
        root,
        &words("generate -n 1 --profile statement --degrade bent.json -o bent"),
    );
    let server = Server::start(root, "review bent/images -o labelled");
    let shown = server.page(0);
    let table = &shown["page"]["tables"][0];
    assert!(table["polygon"].is_null() && shown["grids"][0].is_object(), "{table}");
    let [before] = crate::generate::labels(&root.join("labelled")).try_into().unwrap();

    let change = json!({"remove_lines": {"axis": "y", "lines": [1, 2]}});
    let reply = server.edit(0, json!({"change": {"table": 0, "change": change}}));
    assert!(reply.starts_with("HTTP/1.1 200"), "{reply}");
    let [saved] = crate::generate::labels(&root.join("labelled")).try_into().unwrap();
    assert_eq!(saved["tables"][0]["rows"], table["rows"].as_u64().unwrap() - 1);
    assert_eq!((&saved["words"], &saved["mesh"]), (&before["words"], &before["mesh"]));
    let [truth] = crate::generate::labels(&root.join("bent")).try_into().unwrap();
    for side in 0..4 {
        let edge = |page: &Value| page["tables"][0]["box"][side].as_f64().unwrap();
        assert!(
            (edge(&saved) - edge(&before)).abs() < 0.5
                && (edge(&saved) - edge(&truth)).abs() < 15.0
        );
    }
    let pixels = |dataset: &str, page: &Value| {
        let file = root.join(dataset).join(page["source"]["file"].as_str().unwrap());
        image::open(file).unwrap().into_rgb8()
    };
    assert!(pixels("labelled", &saved) == pixels("bent", &truth));
}
