//! `review`'s server: its guards, and what it saves. The editor itself is tested in a browser.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::support::{command, files_in, words, write};

const JSON: &str = "Content-Type: application/json\r\n";

struct Server(Child, String);

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Server {
    /// Returns once every page is there.
    fn start(root: &Path, line: &str) -> Self {
        let child =
            command(root, &words(&format!("{line} --port 0"))).stdout(Stdio::piped()).spawn();
        let mut server = Self(child.unwrap(), String::new());
        let url = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        server.1 = url.trim_start_matches("http://").trim_end_matches('/').to_owned();
        assert!(server.1.starts_with("127.0.0.1:"));
        assert!((0..2000).any(|_| {
            std::thread::sleep(std::time::Duration::from_millis(5));
            server.ask("POST /api/list", JSON, "{}").contains(r#""loading":false"#)
        }));
        server
    }

    fn first_page(&self) -> Value {
        serde_json::from_str(self.ask("GET /api/pages/0", "", "").split_once("\r\n\r\n").unwrap().1)
            .unwrap()
    }

    fn edit_first_page(&self, edit: Value) -> String {
        let body = json!({"revision": self.first_page()["revision"], "edit": edit});
        self.ask("POST /api/pages/0", JSON, &body.to_string())
    }

    fn ask(&self, request: &str, headers: &str, body: &str) -> String {
        let host =
            if headers.contains("Host:") { String::new() } else { format!("Host: {}\r\n", self.1) };
        let mut stream = TcpStream::connect(&self.1).unwrap();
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
    let is_reviewed = |folder| review(folder).first_page()["page"]["reviewed"] == true;
    review("first").edit_first_page(json!({"mark": true}));
    fs::rename(root.join("first"), root.join("moved")).unwrap();
    assert!(!is_reviewed("second") && is_reviewed("moved"));

    // Release 0.1.0 did not record what it had labelled.
    for (name, bytes) in files_in(&root.join("truth/labels")) {
        let mut label: Value = serde_json::from_slice(&bytes).unwrap();
        label.as_object_mut().unwrap().remove("origin").unwrap();
        fs::write(root.join("truth/labels").join(name), label.to_string()).unwrap();
    }
    assert!(!is_reviewed("second") && is_reviewed("moved"));
    assert_eq!(fs::read_dir(root.join("truth/labels")).unwrap().count(), 2);
}

#[test]
fn a_table_with_one_crossed_cell_does_not_take_a_second() {
    let root = tempfile::tempdir().unwrap();
    let page = |ends: [u32; 2]| {
        let cell = |row: usize, column: usize| {
            let (x, y) = (40 * column, 20 * row);
            let ink = (column == 0).then_some([2, y + 2, ends[row] as usize, y + 18]);
            json!({"row": row, "column": column, "row_span": 1, "column_span": 1, "text": null, "box": ink, "grid_box": [x, y, x + 40, y + 20]})
        };
        let cells = [cell(0, 0), cell(0, 1), cell(1, 0), cell(1, 1)];
        let table = json!({"box": [0, 0, 80, 40], "rows": 2, "columns": 2, "cells": cells});
        json!({"format": 1, "id": "a", "width": 90, "height": 50, "dpi": 72, "tables": [table]})
    };
    write(root.path(), "data/dataset.json", r#"{"format": 1}"#);
    write(root.path(), "data/labels/a.json", page([50, 30]).to_string());
    let server = Server::start(root.path(), "review data");
    assert!(
        server
            .edit_first_page(json!({"restore": page([50, 50])}))
            .contains("cell 1,0: its text leaves")
    );
    assert_eq!(server.first_page()["faults"].as_array().unwrap().len(), 1);
}
