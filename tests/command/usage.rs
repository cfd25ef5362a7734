//! What holds for every command.

use std::process::Stdio;

use crate::support::Folder;

const FILES: &str = "--graph graph.csv --log log.csv";

#[test]
fn bad_usage_names_its_cure_and_exits_with_2() {
    let cases = [
        ("inspect", "--graph FILE"),
        ("influence --graph graph.csv", "--log FILE"),
        ("influence --graph graph.csv --log log.csv --tau soon", "30d"),
        ("spread --graph graph.csv --seeds ann --weights 3", "from 0 to 1"),
        ("spread --graph graph.csv --seeds ann --runs 0", "1 or more"),
    ];
    for (line, cure) in cases {
        Folder::triangle().run(line).assert_fails(2, &[cure]);
    }
}

#[test]
fn a_missing_file_is_named() {
    Folder::empty().run("inspect --graph nowhere.csv").assert_fails(1, &["nowhere.csv"]);
}

#[test]
fn threads_do_not_change_a_result() {
    let folder = Folder::empty();
    folder.json("generate --out .");
    for command in ["influence", "structures", "flows", "seeds", "seeds --model lt"] {
        let with = |threads| folder.ask(&format!("{command} --threads {threads}"));
        assert_eq!(with(1), with(3), "{command}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::empty();
    folder.json("generate --out .");
    for format in ["table", "csv", "json"] {
        let mut command = folder.command(&format!("influence {FILES} --format {format}"));
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        drop(child.stdout.take());
        assert!(child.wait().unwrap().success(), "{format}");
    }
}

#[test]
fn csv_keeps_a_formula_as_text() {
    let folder = Folder::with(&[("g.csv", "source,target\n=1+1,b\n")]);
    let csv = folder.run("seeds --graph g.csv -k 1 --format csv").stdout;
    assert!(csv.lines().nth(1).unwrap().starts_with("'=1+1"), "{csv}");
}

#[test]
fn a_table_shows_the_top_rows_and_says_so() {
    let table = Folder::triangle().run(&format!("influence {FILES} --tau 5 --top 2")).stdout;
    assert!(table.contains("the first 2 of 3"), "{table}");
}

#[test]
fn every_command_has_an_example_and_is_completed() {
    let folder = Folder::empty();
    let (help, script) = (folder.run("--help").stdout, folder.run("completions bash").stdout);
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<_> = listed
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert!(commands.len() >= 11, "{commands:?}");
    for command in commands {
        let help = folder.run(&format!("{command} --help")).stdout;
        let examples = help.split("Example").nth(1).unwrap_or_default();
        assert!(examples.contains(&format!("ripplescope {command}")), "{command}");
        assert!(script.contains(command), "{command}");
    }
}
