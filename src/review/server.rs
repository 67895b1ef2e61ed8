//! HTTP on the loopback interface. Pages are asked for by number, so no request names a file.

use std::io::{Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener};

use include_dir::{Dir, include_dir};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tiny_http::{Method, Request, StatusCode};

use super::edit::Edit;
use super::guard::{Keys, is_local};
use super::history::Step;
use super::library::{Library, Refusal};
use crate::error::{Error, Result};

static ASSETS: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates/review");

const USUAL_PORT: u16 = 8642;
/// As many as a browser has connections, so that an edit never waits behind thumbnails.
const WORKERS: usize = 6;
/// Far more than an edit, or the numbers of a screenful of pages.
const MAX_BODY: u64 = 1 << 20;
const POLICY: &str =
    "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'";
const NO_TOKEN: &str = "This address is from an earlier run of tablesmith review, or lacks its token. \
    Open the address that the command printed last.";

pub(crate) struct Server {
    http: tiny_http::Server,
    address: SocketAddr,
    keys: Keys,
}

struct Reply {
    status: u16,
    media_type: &'static str,
    /// Lines with their ends, besides those that every reply has.
    headers: String,
    body: Vec<u8>,
}

impl Reply {
    fn ok(media_type: &'static str, body: impl Into<Vec<u8>>) -> Self {
        Self { status: 200, media_type, headers: String::new(), body: body.into() }
    }

    fn refusal(status: u16, reason: impl ToString) -> Self {
        Self { status, ..Self::ok("text/plain; charset=utf-8", reason.to_string()) }
    }

    /// Trades the token in the address for a cookie, which takes it out of the address bar.
    fn welcome(keys: &Keys) -> Self {
        let headers = format!("Location: /{}/\r\nSet-Cookie: {}\r\n", keys.run, keys.cookie());
        Self { status: 303, headers, ..Self::ok("text/plain", "") }
    }

    fn json(value: &impl Serialize) -> Result<Self, Self> {
        let json = serde_json::to_vec(value).map_err(|cause| Self::refusal(500, cause))?;
        Ok(Self::ok("application/json", json))
    }
}

impl From<Refusal> for Reply {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Missing => Self::refusal(404, "There is no such page or picture."),
            Refusal::Stale => {
                Self::refusal(409, "Not saved: this page was changed elsewhere; reload to see it.")
            }
            Refusal::Unsound(fault) => Self::refusal(422, format!("Not saved: {fault}.")),
            Refusal::Failed(error) => Self::refusal(500, error),
        }
    }
}

#[derive(Deserialize)]
struct Save {
    /// The revision that the edit was made on.
    revision: String,
    edit: Edit,
}

#[derive(Deserialize)]
struct Travel {
    /// The revision that the step starts from.
    revision: String,
    step: Step,
}

impl Server {
    /// Without a `port`, takes the usual one or else any that is free.
    pub(crate) fn bind(port: Option<u16>) -> Result<Self> {
        let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = port.map_or_else(|| bind(USUAL_PORT).or_else(|_| bind(0)), bind);
        let refusal =
            |cause| Error::new(format!("cannot listen: {cause}")).hint("choose another --port");
        let listener = listener.map_err(refusal)?;
        let address = listener.local_addr().map_err(refusal)?;
        let http = tiny_http::Server::from_listener(listener, None).map_err(Error::new)?;
        Ok(Self { http, address, keys: Keys::new() })
    }

    /// Whoever has it can read and edit.
    pub(crate) fn url(&self) -> String {
        format!("http://{}/?token={}", self.address, self.keys.token)
    }

    /// Answers requests until the process ends.
    pub(crate) fn serve(&self, library: &Library) {
        let work = || {
            for mut request in self.http.incoming_requests() {
                let reply = answer(&mut request, &self.keys, library);
                let reply = reply.unwrap_or_else(|refusal| refusal);
                // A browser that has moved on needs no answer.
                let _ = send(request, &reply);
            }
        };
        std::thread::scope(|scope| (0..WORKERS).for_each(|_| drop(scope.spawn(work))));
    }
}

fn header<'a>(request: &'a Request, name: &'static str) -> Option<&'a str> {
    Some(request.headers().iter().find(|header| header.field.equiv(name))?.value.as_str())
}

fn answer(request: &mut Request, keys: &Keys, library: &Library) -> Result<Reply, Reply> {
    let url = request.url().to_owned();
    let (path, query) = url.split_once('?').unwrap_or((&url, ""));
    // Any site may link to the front page, which holds no data.
    let site = header(request, "Sec-Fetch-Site").filter(|_| !path.ends_with('/'));
    let origin = header(request, "Origin");
    if !header(request, "Host").is_some_and(|host| is_local(host, origin, site)) {
        return Err(Reply::refusal(403, "Only the review page on this machine may ask."));
    }
    if path == "/" && keys.is_in_query(query) {
        return Ok(Reply::welcome(keys));
    }
    match keys.admit(path, header(request, "Cookie").unwrap_or_default()) {
        Some(route) => answer_admitted(request, route, library),
        None => Err(Reply::refusal(403, NO_TOKEN)),
    }
}

fn answer_admitted(request: &mut Request, route: &str, library: &Library) -> Result<Reply, Reply> {
    let number = |text: &str| text.parse::<usize>().map_err(|_| Refusal::Missing);
    match (request.method(), &route.split('/').collect::<Vec<_>>()[..]) {
        (Method::Get, [""]) => asset("index.html"),
        (Method::Get, [name]) => asset(name),
        (Method::Get, ["api", "pages", page]) => Reply::json(&library.open(number(page)?)?),
        (Method::Get, ["api", "pages", page, "atoms"]) => {
            Reply::json(&library.atoms(number(page)?)?)
        }
        (Method::Get, ["api", "pages", page, "image"]) => {
            Ok(Reply::ok("image/png", library.image(number(page)?)?))
        }
        (Method::Get, ["api", "pages", page, "thumbnail"]) => {
            Ok(Reply::ok("image/png", library.thumbnail(number(page)?)?))
        }
        (Method::Post, ["api", "list"]) => Reply::json(&library.list(&body(request)?)),
        (Method::Post, ["api", "summaries"]) => {
            Reply::json(&library.summaries(&body::<Vec<usize>>(request)?)?)
        }
        (Method::Post, ["api", "pages", page]) => {
            let Save { revision, edit } = body(request)?;
            Reply::json(&library.save(number(page)?, &revision, edit)?)
        }
        (Method::Post, ["api", "pages", page, "history"]) => {
            let Travel { revision, step } = body(request)?;
            Reply::json(&library.travel(number(page)?, &revision, step)?)
        }
        _ => Err(Refusal::Missing.into()),
    }
}

fn asset(name: &str) -> Result<Reply, Reply> {
    let media_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        _ => "text/javascript; charset=utf-8",
    };
    Ok(Reply::ok(media_type, ASSETS.get_file(name).ok_or(Refusal::Missing)?.contents()))
}

/// Only JSON is taken, which no form on another site can send.
fn body<T: DeserializeOwned>(request: &mut Request) -> Result<T, Reply> {
    if !header(request, "Content-Type").is_some_and(|kind| kind.starts_with("application/json")) {
        return Err(Reply::refusal(415, "Send application/json."));
    }
    let mut bytes = Vec::new();
    let mut reader = request.as_reader().take(MAX_BODY);
    reader.read_to_end(&mut bytes).map_err(|cause| Reply::refusal(400, cause))?;
    serde_json::from_slice(&bytes).map_err(|cause| Reply::refusal(400, cause))
}

/// Written by hand to say `Connection: close`, which tiny_http's responses cannot. Its pool can
/// leave a new connection waiting for as long as another is kept alive.
fn send(request: Request, reply: &Reply) -> std::io::Result<()> {
    let Reply { status, media_type, headers, body } = reply;
    let head = [
        &format!("HTTP/1.1 {status} {}", StatusCode(*status).default_reason_phrase()),
        &format!("Content-Type: {media_type}"),
        &format!("Content-Length: {}", body.len()),
        &format!("Content-Security-Policy: {POLICY}"),
        "Cross-Origin-Resource-Policy: same-origin",
        "X-Content-Type-Options: nosniff",
        "Cache-Control: no-store",
        "Referrer-Policy: same-origin",
        "Connection: close",
        &format!("{headers}\r\n"),
    ]
    .join("\r\n");
    let mut writer = request.into_writer();
    writer.write_all(&[head.as_bytes(), body].concat())?;
    writer.flush()
}
