//! Measures the command beside the influence-maximisation packages on PyPI.

use std::path::{Path, PathBuf};
use std::time::Instant;
use std::{env, fs, process};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::browser::build_command;
use crate::shell::{Run, command, find, shared};
use crate::tools::{apt_install, cache};

const SCRIPT: &str = "benches/spread/peers.py";
const PEERS: [&str; 5] = ["pynetim==0.5.5", "cynetdiff==0.1.18", "ndlib==6.0.1", "scipy", "six"];
const LINTERS: [&str; 2] = ["ruff==0.17.8", "mypy==2.5.0"];
/// The script holds the same settings.
const STEPWISE: [(&str, &str); 3] = [
    ("threshold", "--need-share 0.25"),
    ("sir", "--weights 0.05 --recovery 0.5"),
    ("sis", "--weights 0.05 --recovery 0.5 --steps 10"),
];
const RUNS: f64 = 10_000.0;
/// The command is quick enough for a passing hiccup to matter, so its median time is taken.
const REPEATS: usize = 5;

/// Installs the peers in a throwaway environment, and prints their figures beside the command's.
pub fn run() -> Result<()> {
    let folder = env::temp_dir().join(format!("ripplescope-peers-{}", process::id()));
    let outcome = Bench::new(&folder).and_then(|bench| {
        ["ic", "lt"].into_iter().try_for_each(|model| bench.compare(model))?;
        STEPWISE.into_iter().try_for_each(|(model, flags)| bench.compare_stepwise(model, flags))
    });
    let _ = fs::remove_dir_all(folder);
    outcome
}

/// Checks the script's format, lints and types.
pub fn lint() -> Result<()> {
    let folder = cache()?.join("python-linters");
    let python = environment(&folder, &LINTERS)?;
    let module = |words: &[&str]| command(&python).arg("-m").args(words).arg(SCRIPT).run();
    module(&["ruff", "format", "--no-cache", "--check"])?;
    module(&["ruff", "check", "--no-cache"])?;
    let cache = format!("--cache-dir={}", folder.join("mypy-cache").display());
    module(&["mypy", "--strict", "--ignore-missing-imports", &cache])
}

/// The Python of a virtual environment with these packages.
fn environment(folder: &Path, packages: &[&str]) -> Result<PathBuf> {
    let python = folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" });
    if command(&python).args(["-m", "pip", "--version"]).read().is_none() {
        let can_make =
            |python: &PathBuf| command(python).args(["-c", "import ensurepip"]).read().is_some();
        let system = || ["python3", "python"].into_iter().filter_map(find).find(can_make);
        if system().is_none() {
            apt_install(&["python3-venv"])?;
        }
        let system = system().context("this needs Python 3.10 or later, with venv")?;
        command(system).args(["-m", "venv"]).arg(folder).run()?;
    }
    let install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"];
    command(&python).args(install).args(packages).run()?;
    Ok(python)
}

struct Bench {
    ripplescope: PathBuf,
    python: PathBuf,
    graph: PathBuf,
}

/// A program's JSON, and the seconds that count.
struct Outcome(Value, f64);

impl Bench {
    fn new(folder: &Path) -> Result<Self> {
        let (ripplescope, python) = (build_command(true)?, environment(folder, &PEERS)?);
        let mut graph = shared().join("data/graphs/nethept.csv");
        if graph.exists() {
            println!("NetHEPT, indegree weights, 50 seeds, one thread");
        } else {
            println!(
                "NetHEPT is absent: a generated network, indegree weights, 50 seeds, one thread"
            );
            let recipe = ["generate", "--people", "15000", "--degree", "4", "--out"];
            command(&ripplescope).args(recipe).arg(folder).run()?;
            graph = folder.join("graph.csv");
        }
        Ok(Self { ripplescope, python, graph })
    }

    fn compare(&self, model: &str) -> Result<()> {
        let certified = self.ours(model, &["seeds", "-k", "50"], REPEATS)?;
        let imm = self.peer(model, &["imm", "-k", "50"])?;
        println!("{model}: choosing seeds, judged by 100,000 other runs");
        self.print_choice(model, "certified", &certified)?;
        self.print_choice(model, "pynetim IMM", &imm)?;
        println!("  certified is {:.1} times as fast", imm.1 / certified.1);
        if model == "lt" {
            let by = |method| ["seeds", "-k", "50", "--method", method];
            let (ldag, greedy) =
                (self.ours(model, &by("ldag"), REPEATS)?, self.ours(model, &by("greedy"), 1)?);
            self.print_choice(model, "ldag", &ldag)?;
            self.print_choice(model, "greedy", &greedy)?;
            println!("  ldag is {:.0} times as fast as greedy", greedy.1 / ldag.1);
        }

        let seeds = certified.seeds();
        let ours = self.ours(model, &["spread", "--seeds", &seeds], REPEATS)?;
        println!("{model}: simulating 10,000 runs");
        println!(
            "  {:12} {:7.0} a second, spread {:.1}",
            "spread",
            RUNS / ours.1,
            ours.number("spread")?
        );
        for name in ["pynetim", "cynetdiff"] {
            let peer = self.peer(model, &[name, "--seeds", &seeds])?;
            let (spread, ratio) = (peer.number("spread")?, peer.1 / ours.1);
            println!(
                "  {name:12} {:7.0} a second, spread {spread:.1}; ours is {ratio:.1} times as fast",
                RUNS / peer.1
            );
            // Both means have the same standard error, so this is four errors of their difference.
            let allowed = 4.0 * 2.0_f64.sqrt() * ours.number("standard_error")?;
            ensure!(
                (spread - ours.number("spread")?).abs() <= allowed,
                "{name} finds another spread"
            );
        }
        Ok(())
    }

    /// NDlib's definitions are ours, so it must agree. Under pynetim's SIR a seed may recover before
    /// its first try, so only its speed is compared.
    fn compare_stepwise(&self, model: &str, flags: &str) -> Result<()> {
        let seeds = self.ours("ic", &["seeds", "-k", "50", "--method", "degree"], 1)?.seeds();
        let words: Vec<_> =
            ["spread", "--seeds", &seeds].into_iter().chain(flags.split(' ')).collect();
        let ours = self.ours(model, &words, REPEATS)?;
        let (spread, our_seconds) = (ours.number("spread")?, ours.1 / ours.number("runs")?);
        println!("{model}: {:.2} ms a run, spread {spread:.1}", 1e3 * our_seconds);
        let ndlib_runs = if model == "threshold" { 1 } else { 50 };
        let peers = [("ndlib", ndlib_runs)]
            .into_iter()
            .chain((model == "sir").then_some(("pynetim", 10_000)));
        for (name, runs) in peers {
            let peer = self.peer(model, &[name, "--seeds", &seeds, "--runs", &runs.to_string()])?;
            let (found, ratio) = (peer.number("spread")?, peer.1 / f64::from(runs) / our_seconds);
            println!("  {name:12} spread {found:.1}; ours is {ratio:.1} times as fast");
            if name == "ndlib" {
                let allowed =
                    4.0 * peer.number("standard_error")?.hypot(ours.number("standard_error")?);
                ensure!((found - spread).abs() <= allowed, "{name} finds another spread");
            }
        }
        Ok(())
    }

    fn print_choice(&self, model: &str, name: &str, choice: &Outcome) -> Result<()> {
        let judge = ["spread", "--seeds", &choice.seeds(), "--runs", "100000", "--seed", "2"];
        let judged = self.ours(model, &judge, 1)?;
        let (spread, error) = (judged.number("spread")?, judged.number("standard_error")?);
        let certificate =
            choice.number("certificate").map(|ratio| format!(", certificate {ratio:.2}"));
        println!(
            "  {name:12} {:7.3} s, spread {spread:.1} (standard error {error:.1}){}",
            choice.1,
            certificate.unwrap_or_default()
        );
        Ok(())
    }

    /// Times the whole process.
    fn ours(&self, model: &str, words: &[&str], repeats: usize) -> Result<Outcome> {
        let mut ripplescope = command(&self.ripplescope);
        ripplescope.args(words).args(["--model", model, "--graph"]).arg(&self.graph);
        ripplescope.args(["--threads", "1", "--format", "json"]);
        if ["ic", "lt"].contains(&model) {
            ripplescope.args(["--weights", "indegree"]);
        }
        let once = |_| {
            let started = Instant::now();
            let output = ripplescope.read().with_context(|| format!("{ripplescope:?} failed"))?;
            Ok(Outcome(serde_json::from_str(&output)?, started.elapsed().as_secs_f64()))
        };
        let mut outcomes = (0..repeats).map(once).collect::<Result<Vec<_>>>()?;
        outcomes.sort_by(|a, b| a.1.total_cmp(&b.1));
        Ok(outcomes.swap_remove(repeats / 2))
    }

    /// Takes the peer's own timing, which leaves out starting Python and reading the graph.
    fn peer(&self, model: &str, words: &[&str]) -> Result<Outcome> {
        let mut python = command(&self.python);
        python.arg(SCRIPT).args(words).args(["--model", model, "--graph"]).arg(&self.graph);
        let output = python.read().with_context(|| format!("{python:?} failed"))?;
        let json: Value = serde_json::from_str(&output)?;
        let seconds = json["seconds"].as_f64().context("the peer gave no time")?;
        Ok(Outcome(json, seconds))
    }
}

impl Outcome {
    fn number(&self, key: &str) -> Result<f64> {
        self.0[key].as_f64().with_context(|| format!("no {key} in {}", self.0))
    }

    fn seeds(&self) -> String {
        let ids = self.0["seeds"].as_array().into_iter().flatten().filter_map(Value::as_str);
        ids.collect::<Vec<_>>().join(",")
    }
}
