//! Times the work that people wait for, beside the first release.

use std::path::{Path, PathBuf};
use std::time::Instant;
use std::{env, fs};

use anyhow::{Context, Result};
use serde_json::Value;

use crate::browser::build_command;
use crate::shell::{Run, cargo, command, research_data, root};

const RELEASED: &str = "dfc9187";
/// A shared machine only ever adds to a time, so the best of several counts: up to so many, within so many seconds.
const REPEATS: usize = 15;
const PATIENCE_SECONDS: f64 = 12.0;
/// The same as in benches/browser/support.ts, for 100,000 people.
const LARGE: &str = "--degree 10 --probability 0.05 --connected-bonus 0.05";
const SCALED: [&str; 12] = [
    "inspect",
    "influence",
    "influence --sketch linear",
    "delays",
    "validate",
    "structures",
    "flows",
    "flows --method tree",
    "seeds",
    "topics",
    "people --sources 200",
    "convert --force --out converted",
];

/// Prints the command's part of the table.
pub fn run() -> Result<()> {
    let folder = root().join("target/waiting");
    fs::create_dir_all(&folder)?;
    let bench = Bench { programs: [build_released(&folder)?, build_command(true)?], folder };
    let default = bench.generate("default", "--people 10000 --actions 100000")?;
    let small = bench.generate("small", &format!("--people 10000 --actions 100000 {LARGE}"))?;
    let large = bench.generate("large", &format!("--people 100000 --actions 1000000 {LARGE}"))?;

    println!(
        "{:44} {RELEASED:>9} {:>9} {:>6}  quality, then and now",
        "One thread, the whole process", "now", "ratio"
    );
    bench.compare(
        "reading 1,000,000 ties and actions",
        "inspect",
        &large,
        |_| Ok(String::new()),
    )?;
    bench.compare("topics, 100,000 actions", "topics", &default, held_out_gain)?;
    bench.seeds("5 seeds, learned weights, 100,000 actions", "-k 5", "--prior 10", &small)?;
    bench.compare("  the same, choosing the prior too", "seeds -k 5", &small, |_| {
        Ok(String::new())
    })?;
    match research_data() {
        Some(data) => bench.research(&data)?,
        None => println!("The research data is absent, so lastfm and NetHEPT are left out."),
    }

    println!(
        "\n{:44} {:>9} {:>9} {:>6}",
        "Ten times the people, ties and actions", "small", "large", "ratio"
    );
    for words in SCALED {
        let runs = [&small, &large].map(|files| bench.line(1, words, files));
        let [(small, _), (large, _)] = best_of(runs)?;
        println!("{words:44} {small:7.2} s {large:7.2} s {:6.1}", large / small);
    }
    Ok(())
}

/// Builds the released commit's command from the repository's history.
fn build_released(folder: &Path) -> Result<PathBuf> {
    let (tree, archive) = (folder.join(RELEASED), folder.join("released.tar"));
    let program = tree.join(format!("target/release/ripplescope{}", env::consts::EXE_SUFFIX));
    if !program.exists() {
        fs::create_dir_all(&tree)?;
        command("git")
            .args(["archive", RELEASED, "-o"])
            .arg(&archive)
            .run()
            .context("this needs the project's git history")?;
        command("tar").arg("-xf").arg(&archive).arg("-C").arg(&tree).run()?;
        cargo()
            .current_dir(&tree)
            .args(["build", "--release", "--locked", "--target-dir", "target"])
            .run()?;
    }
    Ok(program)
}

struct Bench {
    /// The released command, and today's.
    programs: [PathBuf; 2],
    folder: PathBuf,
}

/// Flags that name files, which may have spaces in their paths.
type Files = Vec<PathBuf>;

fn graph_and_log(folder: &Path) -> Files {
    vec!["--graph".into(), folder.join("graph.csv"), "--log".into(), folder.join("log.csv")]
}

impl Bench {
    fn generate(&self, name: &str, recipe: &str) -> Result<Files> {
        json(&mut self.line(0, &format!("generate --force --out {name} {recipe}"), &Vec::new()))?;
        Ok(graph_and_log(&self.folder.join(name)))
    }

    fn research(&self, data: &Path) -> Result<()> {
        let lastfm = graph_and_log(&data.join("lastfm"));
        // Both get one model, so that their tags can be judged alike.
        json(&mut self.line(0, "topics --topics 20 --max-tags 50 --save model.json", &lastfm))?;
        let model = vec!["--topic-model".into(), "model.json".into()];
        for (user, degree) in [("1543", "high"), ("311", "middle"), ("175", "low")] {
            let reach = |answer: &Value| {
                self.judge(
                    &format!("--seeds {user}"),
                    ["--tags", &joined(&answer["tags"], ";")],
                    &model,
                )
            };
            self.compare(
                &format!("tags, lastfm, person {user} ({degree} degree)"),
                &format!("tags --user {user}"),
                &model,
                reach,
            )?;
        }
        self.compare("tags, lastfm, learning the topics too", "tags --user 1543", &lastfm, |_| {
            Ok(String::new())
        })?;
        self.compare("topics, lastfm", "topics", &lastfm, held_out_gain)?;

        let nethept = vec!["--graph".into(), data.join("graphs/nethept.csv")];
        self.seeds("50 seeds, NetHEPT, indegree, ic", "-k 50", "--model ic", &nethept)?;
        self.seeds("50 seeds, NetHEPT, indegree, lt", "-k 50", "--model lt", &nethept)?;
        self.seeds("50 seeds, NetHEPT, 0.1", "-k 50", "--weights 0.1", &nethept)?;
        self.seeds("  the same at --effort 0.02", "-k 50 --effort 0.02", "--weights 0.1", &nethept)
    }

    fn seeds(&self, name: &str, choosing: &str, diffusion: &str, files: &Files) -> Result<()> {
        let spread = |answer: &Value| {
            self.judge(diffusion, ["--seeds", &joined(&answer["seeds"], ",")], files)
        };
        self.compare(name, &format!("seeds {choosing} {diffusion}"), files, spread)
    }

    /// A spread from runs that neither program has seen.
    fn judge(&self, flags: &str, choice: [&str; 2], files: &Files) -> Result<String> {
        let answer = json(
            self.line(1, &format!("spread --runs 50000 --seed 2 {flags}"), files).args(choice),
        )?;
        Ok(format!("{:.1}", answer["spread"].as_f64().context("no spread")?))
    }

    fn compare(
        &self,
        name: &str,
        words: &str,
        files: &Files,
        quality: impl Fn(&Value) -> Result<String>,
    ) -> Result<()> {
        let [(then, old), (now, new)] =
            best_of([0, 1].map(|program| self.line(program, words, files)))?;
        println!(
            "{name:44} {then:7.3} s {now:7.3} s {:6.1}  {}  {}",
            then / now,
            quality(&old)?,
            quality(&new)?
        );
        Ok(())
    }

    fn line(&self, program: usize, words: &str, files: &Files) -> std::process::Command {
        let mut line = command(&self.programs[program]);
        line.current_dir(&self.folder).args(words.split(' ')).args(files);
        line.args(["--threads", "1", "--format", "json", "--top", "50"]);
        line
    }
}

/// The least seconds of each of two commands, which take turns so that both meet the same noise, and their answers.
fn best_of(mut lines: [std::process::Command; 2]) -> Result<[(f64, Value); 2]> {
    let (mut best, began) = ([(); 2].map(|()| (f64::INFINITY, String::new())), Instant::now());
    for _ in (0..REPEATS).take_while(|_| began.elapsed().as_secs_f64() < PATIENCE_SECONDS) {
        for (line, (seconds, output)) in lines.iter_mut().zip(&mut best) {
            let started = Instant::now();
            *output = line.read().with_context(|| format!("{line:?} failed"))?;
            *seconds = seconds.min(started.elapsed().as_secs_f64());
        }
    }
    Ok(best.map(|(seconds, output)| (seconds, serde_json::from_str(&output).unwrap_or_default())))
}

fn json(line: &mut std::process::Command) -> Result<Value> {
    Ok(serde_json::from_str(&line.read().with_context(|| format!("{line:?} failed"))?)?)
}

fn joined(list: &Value, separator: &str) -> String {
    list.as_array()
        .into_iter()
        .flatten()
        .filter_map(Value::as_str)
        .collect::<Vec<_>>()
        .join(separator)
}

/// What the chosen number of topics gains in predicting held-out cascades.
fn held_out_gain(model: &Value) -> Result<String> {
    let topics = model["prior"].as_array().context("no prior")?.len();
    let row =
        model["held_out"].as_array().into_iter().flatten().find(|row| row["topics"] == topics);
    Ok(format!(
        "{:+.2}",
        row.and_then(|row| row["cascade_gain"].as_f64()).context("no held-out gain")?
    ))
}
