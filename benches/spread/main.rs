//! Prints the figures of docs/performance.md: `cargo bench --bench spread [-- methods|scale|dense]`.
//!
//! Each is the whole process of the command, on one thread.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use ripplescope::Choice;
use ripplescope::request::spread::SeedsMethod;
use serde_json::Value;

fn main() {
    let parts: [(_, fn(&Path)); 3] = [("methods", methods), ("scale", scale), ("dense", dense)];
    let asked: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, run) in parts {
        if asked.is_empty() || asked.iter().any(|word| word == name) {
            println!("\n== {name}");
            run(tempfile::tempdir().unwrap().path());
        }
    }
}

/// Greedy gets 1,000 runs here. The comparison with the peers gives it 10,000.
fn methods(folder: &Path) {
    let beside = || Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let shared = std::env::var_os("RIPPLESCOPE_SHARED").map_or_else(beside, PathBuf::from);
    if std::fs::copy(shared.join("data/graphs/nethept.csv"), folder.join("graph.csv")).is_err() {
        return println!("skipped: the research data has no NetHEPT");
    }
    for method in SeedsMethod::ALL {
        print!("{:16}", method.name());
        for model in ["ic", "lt"] {
            let flags =
                format!("--method {method} --model {model} --greedy-runs 1000 --no-certificate");
            let run = seeds(folder, &format!("{flags} --runs 1"));
            let ids: Vec<_> =
                run.json["seeds"].as_array().unwrap().iter().filter_map(Value::as_str).collect();
            let judge =
                format!("spread --graph graph.csv --model {model} --seeds {}", ids.join(","));
            let spread = Run::of(folder, &judge).number("spread");
            print!("  {model}: {spread:5.0} in {:5.2} s", run.seconds);
        }
        println!();
    }
}

fn scale(folder: &Path) {
    for ties in [125_000, 500_000, 2_000_000] {
        Run::of(
            folder,
            &format!("generate --people {} --degree 5 --items 1 --out . --force", ties / 5),
        );
        print!("{ties:7} ties");
        for flags in ["--model ic", "--model lt", "--model lt --method ldag --no-certificate"] {
            let run = seeds(folder, flags);
            print!("  {flags}: {:.2} s, {}", run.seconds, run.memory());
        }
        println!();
    }
}

fn dense(folder: &Path) {
    Run::of(folder, "generate --people 10000 --degree 100 --items 1 --out .");
    for (weight, memory) in [(0.5, 1000), (0.02, 1000), (0.02, 16)] {
        let run = seeds(folder, &format!("--weights {weight} --memory {memory}"));
        println!(
            "1,000,000 ties of {weight}, {memory} MB allowed: {:.2} s, {}, {} sets, spread {:.0}, certificate {:.2}",
            run.seconds,
            run.memory(),
            run.json["samples"],
            run.number("spread"),
            run.number("certificate"),
        );
    }
}

fn seeds(folder: &Path, flags: &str) -> Run {
    Run::of(folder, &format!("seeds -k 50 --graph graph.csv {flags}"))
}

struct Run {
    json: Value,
    seconds: f64,
    /// Where the system tells.
    peak_kilobytes: Option<u64>,
}

impl Run {
    fn of(folder: &Path, line: &str) -> Self {
        let output = folder.join("answer.json");
        let mut command = Command::new(env!("CARGO_BIN_EXE_ripplescope"));
        command.current_dir(folder).args(line.split(' ')).args([
            "--threads",
            "1",
            "--format",
            "json",
        ]);
        command.stdout(std::fs::File::create(&output).unwrap()).stderr(Stdio::null());

        let (started, mut peak_kilobytes) = (Instant::now(), None);
        let mut child = command.spawn().unwrap();
        while child.try_wait().unwrap().is_none() {
            peak_kilobytes = peak_of(child.id()).or(peak_kilobytes);
            std::thread::sleep(Duration::from_millis(2));
        }
        let seconds = started.elapsed().as_secs_f64();
        assert!(child.wait().unwrap().success(), "{line}");
        Self {
            json: serde_json::from_slice(&std::fs::read(output).unwrap()).unwrap(),
            seconds,
            peak_kilobytes,
        }
    }

    fn number(&self, key: &str) -> f64 {
        self.json[key].as_f64().unwrap()
    }

    fn memory(&self) -> String {
        self.peak_kilobytes.map_or("memory unknown".into(), |peak| format!("{} MB", peak / 1024))
    }
}

fn peak_of(process: u32) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}
