//! A static file server for this computer only.

use std::fs::File;
use std::path::Path;

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response};

pub struct Server {
    http: tiny_http::Server,
    /// The path under which the files appear, with a slash at each end.
    base: &'static str,
}

impl Server {
    /// Port 0 takes any free one.
    pub fn bind(port: u16, base: &'static str) -> Result<Self> {
        let http = tiny_http::Server::http(("127.0.0.1", port)).map_err(|error| {
            anyhow!("cannot listen on port {port} ({error}); choose another with --port")
        })?;
        Ok(Self { http, base })
    }

    pub fn url(&self) -> String {
        format!("http://{}{}", self.http.server_addr(), self.base)
    }

    /// Serves the files under `folder`, for as long as the process lives.
    pub fn serve(self, folder: &Path) {
        for request in self.http.incoming_requests() {
            let name =
                file_name(request.url(), self.base).filter(|name| folder.join(name).is_file());
            let file = name.as_ref().and_then(|name| File::open(folder.join(name)).ok());
            // A browser that has gone away is no reason to stop.
            let _ = match name.zip(file) {
                Some((name, file)) => request.respond(
                    Response::from_file(file)
                        .with_header(header("Content-Type", content_type(&name)))
                        .with_header(header("Cache-Control", "no-cache")),
                ),
                None => request.respond(Response::empty(404)),
            };
        }
    }
}

fn file_name(url: &str, base: &str) -> Option<String> {
    let path = url.split('?').next()?.strip_prefix(base)?;
    let index = if path.is_empty() || path.ends_with('/') { "index.html" } else { "" };
    let name = format!("{path}{index}");
    let is_plain =
        |part: &str| !part.is_empty() && !part.starts_with('.') && !part.contains(['\\', ':']);
    name.split('/').all(is_plain).then_some(name)
}

fn content_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("wasm") => "application/wasm",
        Some("json") => "application/json",
        Some("csv") => "text/csv; charset=utf-8",
        Some("png") => "image/png",
        Some("svg") => "image/svg+xml",
        _ => "application/octet-stream",
    }
}

fn header(name: &str, value: &str) -> Header {
    Header::from_bytes(name, value).expect("headers are ASCII")
}

#[cfg(test)]
mod tests {
    use super::file_name;

    #[test]
    fn only_files_under_the_base_are_served() {
        let cases = [
            ("/a/", Some("index.html")),
            ("/a/app.js?v=1", Some("app.js")),
            ("/a/datasets/index.json", Some("datasets/index.json")),
            ("/a/datasets/../../Cargo.toml", None),
            ("/a/manual/", Some("manual/index.html")),
            ("/a/manual/pictures/a.svg", Some("manual/pictures/a.svg")),
            ("/app.js", None),
            ("/a/../Cargo.toml", None),
            ("/a//etc/hosts", None),
        ];
        for (url, name) in cases {
            assert_eq!(file_name(url, "/a/").as_deref(), name, "{url}");
        }
    }
}
