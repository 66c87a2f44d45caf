//! Serves a built site to the browser tests, on this machine only.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::path::{Component, Path, PathBuf};
use std::{fs, thread};

use anyhow::{Context, Result};

const USUAL_PORT: u16 = 8080;
const LONGEST_REQUEST: u64 = 1 << 16;

/// Each connection gets a thread. tiny_http's pool leaves some of a browser's burst waiting for good.
pub struct Server {
    folder: PathBuf,
    listener: TcpListener,
}

impl Server {
    pub fn bind(folder: PathBuf) -> Result<Self> {
        Ok(Self { folder, listener: listen(Some(0))? })
    }

    pub fn address(&self) -> Result<String> {
        Ok(format!("http://{}/", self.listener.local_addr()?))
    }

    pub fn serve(&self) {
        for stream in self.listener.incoming().flatten() {
            let folder = self.folder.clone();
            // An error there is a browser that has stopped listening.
            thread::spawn(move || respond(&folder, &stream));
        }
    }
}

/// On the given port, or else on the usual one, or else on any that is free.
pub fn listen(port: Option<u16>) -> Result<TcpListener> {
    let bind = |port: u16| {
        TcpListener::bind(("127.0.0.1", port))
            .with_context(|| format!("cannot listen on port {port}"))
    };
    match port {
        Some(port) => bind(port),
        None => bind(USUAL_PORT).or_else(|_| bind(0)),
    }
}

fn respond(folder: &Path, mut stream: &TcpStream) -> io::Result<()> {
    let lines = BufReader::new(stream.take(LONGEST_REQUEST)).lines().map_while(Result::ok);
    let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
    let file = head.first().and_then(|line| file_for(line.split(' ').nth(1)?));
    let (status, kind, body) = match file.map(|file| (file, fs::read(folder.join(file)))) {
        Some((file, Ok(body))) => ("200 OK", content_type(file), body),
        _ => ("404 Not Found", "text/plain", b"Not found".to_vec()),
    };
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {kind}\r\nContent-Length: {}\r\n\
         Cache-Control: no-cache\r\nConnection: close\r\n\r\n",
        body.len()
    );
    stream.write_all(&[head.as_bytes(), &body].concat())
}

/// The file within the folder that a request names.
fn file_for(url: &str) -> Option<&Path> {
    let file = match url.split('?').next()?.strip_prefix('/')? {
        "" => Path::new("index.html"),
        name => Path::new(name),
    };
    file.components().all(|part| matches!(part, Component::Normal(_))).then_some(file)
}

fn content_type(path: &Path) -> &'static str {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("css") => "text/css",
        Some("wasm") => "application/wasm",
        Some("svg") => "image/svg+xml",
        Some("json") => "application/json",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn requests_stay_inside_the_folder() {
        assert_eq!(file_for("/"), Some(Path::new("index.html")));
        assert_eq!(file_for("/orthoscan.js?a=1"), Some(Path::new("orthoscan.js")));
        assert_eq!(file_for("/../Cargo.toml"), None);
        assert_eq!(file_for("//Cargo.toml"), None);
    }
}
