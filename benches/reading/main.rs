//! Reading a large log against a bare pass of the `csv` crate, and how well ties are inferred.
//!
//! Each timing runs in a process of its own, so that its peak memory is its own.

mod inference;
#[path = "../support/mod.rs"]
#[allow(dead_code)]
mod support;

use std::fs::{self, File};
use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use ripplescope::Progress;
use ripplescope::read::{Inference, Input, Settings, read_with, stream};

const PEOPLE: usize = 100_000;
const ROWS: [u64; 2] = [1_000_000, 10_000_000];
const PASSES: [&str; 3] = ["csv", "stream", "dataset"];
const REPEATS: usize = 3;

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    if let [pass, path] = &arguments[..]
        && PASSES.contains(&&**pass)
    {
        return run(pass, Path::new(path));
    }
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("log.csv");
    println!("rows        pass     CPU s  times csv  peak bytes a row");
    let datasets = ROWS.map(|rows| {
        fs::write(&path, support::files(PEOPLE, rows).1).unwrap();
        let costs = PASSES.map(|pass| measure(pass, &path));
        for (pass, (seconds, peak)) in PASSES.iter().zip(costs) {
            let (ratio, bytes) = (seconds / costs[0].0, peak / rows as f64);
            println!("{rows:<11} {pass:<8} {seconds:<6.3} {ratio:<10.2} {bytes:.1}");
        }
        costs[2].0
    });
    println!("Ten times the rows take {:.1} times as long.\n", datasets[1] / datasets[0]);
    inference::report();
}

/// The least seconds of a few runs, and their peak bytes.
fn measure(pass: &str, path: &Path) -> (f64, f64) {
    let runs = (0..REPEATS).map(|_| {
        let child = Command::new(std::env::current_exe().unwrap()).arg(pass).arg(path).output();
        let output = String::from_utf8(child.unwrap().stdout).unwrap();
        let (seconds, peak) = output.trim().split_once(' ').unwrap();
        (seconds.parse::<f64>().unwrap(), peak.parse().unwrap())
    });
    runs.min_by(|one, other| one.0.total_cmp(&other.0)).unwrap()
}

fn run(pass: &str, path: &Path) {
    let (file, started) = (File::open(path).unwrap(), Instant::now());
    match pass {
        "csv" => {
            let (mut reader, mut row) = (csv::Reader::from_reader(file), csv::ByteRecord::new());
            while reader.read_byte_record(&mut row).unwrap() {
                black_box(&row);
            }
        }
        "stream" => {
            let inputs = vec![Input::log("log", file)];
            stream(
                inputs,
                &Progress::silent(),
                |_| Ok(()),
                |(), action| {
                    black_box(action);
                    Ok(())
                },
            )
            .unwrap();
        }
        _ => {
            let mut settings = Settings::default();
            settings.inference = Inference::Never;
            let reading = read_with(vec![Input::log("log", file)], &settings, &Progress::silent());
            black_box(reading.unwrap());
        }
    }
    // Elsewhere than on Linux, the time is the wall's and the memory is not known.
    let seconds =
        kernel_figure("schedstat", "").map_or(started.elapsed().as_secs_f64(), |ns| ns / 1e9);
    println!("{seconds} {}", kernel_figure("status", "VmHWM:").map_or(f64::NAN, |kb| kb * 1024.0));
}

/// The number after `key` in one of Linux's files about this process.
fn kernel_figure(file: &str, key: &str) -> Option<f64> {
    let text = fs::read_to_string(format!("/proc/self/{file}")).ok()?;
    text.split_once(key)?.1.split_whitespace().next()?.parse().ok().filter(|&figure| figure > 0.0)
}
