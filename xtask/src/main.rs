//! `cargo xtask`: builds, serves, checks and measures the project, and gets the tools for it.

mod browser;
mod checks;
mod manual;
mod page;
mod peers;
mod pictures;
mod readers;
mod seal;
mod server;
mod shell;
mod tools;
mod waiting;
mod wasm;

use anyhow::Result;
use clap::Parser;

use page::Profile;
use shell::{Run, cargo};

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Builds the page and serves it on this computer
    Serve {
        #[arg(long, default_value_t = 8080)]
        port: u16,
        #[command(flatten)]
        profile: Profile,
    },
    /// Builds the page into dist/, for any static host
    Build {
        #[command(flatten)]
        profile: Profile,
    },
    /// Builds the page and packs it into an archive
    Pack,
    /// Makes the manual's pictures again, in docs/pictures/
    Pictures(pictures::Sources),
    /// Renders only the manual, into dist/manual/
    Manual,
    /// Runs every check: formatting, lints, the Rust tests and the browser tests
    Test,
    /// Runs only the formatters' and linters' checks
    Lint,
    /// Runs only the browser tests
    Browser {
        #[command(flatten)]
        profile: Profile,
        /// Passed on to Playwright, such as part of a file's name
        #[arg(allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Runs the benchmarks
    Bench {
        /// `waiting`, `commands`, `browser`, `peers`, or a folder in benches/ [default: all]
        name: Option<String>,
        /// Passed on to the benchmark
        #[arg(allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Serve { port, profile } => {
            let server = server::Server::bind(port, "/")?;
            page::build(profile)?;
            println!("Ripplescope is at {} (Ctrl+C stops it)", server.url());
            server.serve(&page::dist());
            Ok(())
        }
        Task::Build { profile } => page::build(profile),
        Task::Pack => page::pack(),
        Task::Pictures(sources) => pictures::make(sources),
        Task::Manual => manual::build(&page::dist()),
        Task::Test => checks::lint().and_then(|()| checks::test()),
        Task::Lint => checks::lint(),
        Task::Browser { profile, arguments } => browser::run("tests", profile, &arguments),
        Task::Bench { name, arguments } => bench(name.as_deref(), &arguments),
    }
}

fn bench(name: Option<&str>, arguments: &[String]) -> Result<()> {
    match name {
        Some("browser") => browser::run("benches", Profile::SHIPPED, arguments),
        Some("peers") => peers::run(),
        Some("commands") => waiting::run(),
        Some("waiting") => {
            waiting::run().and_then(|()| peers::run())?;
            browser::run("benches", Profile::SHIPPED, &["waiting".into()])
        }
        Some(name) => cargo().args(["bench", "--bench", name, "--"]).args(arguments).run(),
        None => {
            cargo().arg("bench").run()?;
            ["commands", "peers", "browser"].into_iter().try_for_each(|name| bench(Some(name), &[]))
        }
    }
}
