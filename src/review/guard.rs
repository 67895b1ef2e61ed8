//! Keeping other users and other web sites away from a server that shows private documents and
//! writes files.

use crate::files::Fingerprint;

const COOKIE: &str = "tablesmith_token";

/// The secrets of one run, which are never written to a file.
pub(super) struct Keys {
    /// In the printed address, and after that in a cookie.
    pub token: String,
    /// The folder of every other address. A browser sends a cookie to all ports of a machine, but
    /// only under its path, so this keeps the token from other servers and two editors apart. It
    /// also keeps a tab of an earlier run from this one, whose pages may have other numbers.
    pub run: String,
}

impl Keys {
    pub(super) fn new() -> Self {
        // This generator is fit for secrets, and seeded by the system.
        let secret = || format!("{:032x}", rand::random::<u128>());
        Self { token: secret(), run: secret() }
    }

    /// Whether the query of an address holds the token.
    pub(super) fn is_in_query(&self, query: &str) -> bool {
        query.strip_prefix("token=").is_some_and(|token| is_same(token, &self.token))
    }

    /// The value of `Set-Cookie`. With `Strict`, a link in a web terminal would not work.
    pub(super) fn cookie(&self) -> String {
        format!("{COOKIE}={}; Path=/{}/; HttpOnly; SameSite=Lax", self.token, self.run)
    }

    /// What follows this run's folder in `path`, if `cookies` hold the token.
    pub(super) fn admit<'a>(&self, path: &'a str, cookies: &str) -> Option<&'a str> {
        let (run, route) = path.strip_prefix('/')?.split_once('/')?;
        let mut pairs = cookies.split(';').filter_map(|cookie| cookie.trim().split_once('='));
        let has_token = pairs.any(|(name, value)| name == COOKIE && is_same(value, &self.token));
        (has_token && is_same(run, &self.run)).then_some(route)
    }
}

/// Compares hashes, so that the time it takes tells nothing of the secret.
fn is_same(given: &str, secret: &str) -> bool {
    Fingerprint::of(given.as_bytes()) == Fingerprint::of(secret.as_bytes())
}

/// Whether a request comes from the review page, by its `Host`, its `Origin` and its
/// `Sec-Fetch-Site`, which browsers send even where they send no `Origin`.
///
/// The host must name this machine, or another site's name could be pointed at it (DNS
/// rebinding). Any port will do, so that a forwarded one works.
pub(super) fn is_local(host: &str, origin: Option<&str>, site: Option<&str>) -> bool {
    let name = match host.rsplit_once(':') {
        Some((name, port)) if port.parse::<u16>().is_ok() => name,
        _ => host,
    };
    ["127.0.0.1", "localhost", "[::1]"].iter().any(|local| name.eq_ignore_ascii_case(local))
        && origin.is_none_or(|origin| origin.strip_prefix("http://") == Some(host))
        && matches!(site, None | Some("same-origin" | "none"))
}
