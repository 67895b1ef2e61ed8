//! Keeping other web sites away from a server that shows private documents and writes files.

/// The headers that say where a request comes from.
#[derive(Default)]
pub(super) struct Provenance<'a> {
    pub host: Option<&'a str>,
    pub origin: Option<&'a str>,
    /// `Sec-Fetch-Site`, which browsers send even where they send no `Origin`.
    pub site: Option<&'a str>,
}

impl Provenance<'_> {
    /// The host must name this machine, or another site's name could be pointed at it (DNS
    /// rebinding). Any port will do, so that a forwarded one works.
    pub(super) fn is_local(&self) -> bool {
        let Some(host) = self.host else { return false };
        let name = match host.rsplit_once(':') {
            Some((name, port)) if port.parse::<u16>().is_ok() => name,
            _ => host,
        };
        ["127.0.0.1", "localhost", "[::1]"].iter().any(|local| name.eq_ignore_ascii_case(local))
            && self.origin.is_none_or(|origin| origin.strip_prefix("http://") == Some(host))
            && matches!(self.site, None | Some("same-origin" | "none"))
    }
}
