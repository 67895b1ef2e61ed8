//! The guards of `review`'s server. The editor itself is tested in a browser.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use crate::support::command;

struct Server(Child, String);

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Server {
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
    let mut server = Server(
        command(root, &["review", "data", "--port", "0"]).stdout(Stdio::piped()).spawn().unwrap(),
        String::new(),
    );
    let url = BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    server.1 = url.trim_start_matches("http://").trim_end_matches('/').to_owned();
    assert!(server.1.starts_with("127.0.0.1:"));
    let json = "Content-Type: application/json\r\n";
    assert!((0..2000).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(5));
        server.ask("POST /api/list", json, "{}").contains(r#""loading":false"#)
    }));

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
