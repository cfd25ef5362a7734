//! The rules of docs/architecture.md on who may import whom.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const QUESTIONS: [&str; 6] = ["influence", "structures", "flows", "spread", "tags", "generate"];

/// Each source file below a folder, by its path from there, without its comments and its tests.
fn sources(folder: &str) -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let (mut folders, mut files) = (vec![root.clone()], Vec::new());
    while let Some(folder) = folders.pop() {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
            if path.is_dir() {
                folders.push(path);
            } else if name.ends_with(".rs") && !name.contains("tests") && name != "testing.rs" {
                let text = fs::read_to_string(&path).unwrap();
                let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
                let lines: Vec<_> =
                    code.lines().filter(|line| !line.trim().starts_with("//")).collect();
                files.push((name, lines.join("\n")));
            }
        }
    }
    files
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_')
        .filter(|word| !word.is_empty())
}

/// The folders whose items a file names through `crate::`, or through the re-exports of the root.
fn imports(code: &str) -> BTreeSet<&str> {
    let mut names = BTreeSet::new();
    for path in code.split("crate::").skip(1) {
        match path.strip_prefix('{') {
            Some(list) => names.extend(words(list.split(';').next().unwrap())),
            None => names.extend(words(path).next()),
        }
    }
    let folder = |name| match name {
        "Engine" | "Request" => "engine",
        "Dataset" | "Person" | "Clock" | "Time" | "Duration" => "data",
        _ => name,
    };
    names.into_iter().map(folder).collect()
}

/// The table's rows that start with a folder, each with the folders in its last column.
fn documented_imports() -> Vec<(String, Vec<String>)> {
    let text = include_str!("../docs/architecture.md");
    let engine = text.split("\n## ").find(|section| section.starts_with("The engine")).unwrap();
    let folders = |cell: &str| -> Vec<String> {
        let quoted = cell.split('`').skip(1).step_by(2);
        quoted.filter_map(|name| name.strip_suffix('/')).map(String::from).collect()
    };
    let row = |line: &str| {
        let cells: Vec<_> = line.split('|').collect();
        Some((folders(cells.get(1)?).pop()?, folders(cells.get(3)?)))
    };
    engine.lines().filter_map(row).collect()
}

#[test]
fn each_folder_imports_only_what_the_architecture_page_allows() {
    let rules = documented_imports();
    let mut faults = Vec::new();
    for (file, code) in sources("src") {
        let own = file.split_once('/').map(|(folder, _)| folder);
        if matches!(own, Some("bin")) || ["lib.rs", "request.rs"].contains(&&*file) {
            continue;
        }
        let is_request = file.contains("requests");
        let allowed = match own {
            Some(own) => &rules.iter().find(|rule| rule.0 == own).expect(&file).1[..],
            None => &[],
        };
        for name in imports(&code) {
            let is_folder = rules.iter().any(|rule| rule.0 == name) && name != "random";
            let is_for_requests = ["engine", "read"].contains(&name) || QUESTIONS.contains(&name);
            let may = Some(name) == own
                || allowed.iter().any(|folder| folder == name)
                || (is_request && is_for_requests);
            if (is_folder && !may) || name == "request" {
                faults.push(format!("{file} imports {name}"));
            }
        }
        if !is_request && code.contains("requests::") {
            faults.push(format!("{file} imports a request"));
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn each_stage_of_the_reader_imports_only_those_before_it() {
    let text = include_str!("../docs/architecture.md");
    let section = text.split("\n## ").find(|section| section.starts_with("The reader")).unwrap();
    let stages: Vec<_> =
        section.lines().filter_map(|line| line.strip_prefix("| `")?.split('/').next()).collect();
    assert_eq!(stages.len(), 6);
    let mut faults = Vec::new();
    for (file, code) in sources("src/read") {
        if ["mod.rs", "pipeline.rs", "stream.rs"].contains(&&*file) {
            continue;
        }
        let folder = file.split_once('/').map(|(folder, _)| folder);
        let known = folder.map_or(0, |own| 1 + stages.iter().position(|&s| s == own).expect(&file));
        let depth = file.matches('/').count() + usize::from(!file.ends_with("/mod.rs"));
        let code = code.replace(&"super::".repeat(depth), "crate::read::");
        let paths = code.split("crate::read::").skip(1).map(|path| format!("crate::{path}"));
        for path in paths {
            let first = path.split_inclusive(';').next().unwrap();
            let is_later = |name: &&str| *name == "pipeline" || stages[known..].contains(name);
            let later = imports(first).into_iter().filter(is_later);
            faults.extend(later.map(|name| format!("{file} imports {name}")));
        }
        if imports(&code).contains("influence") {
            faults.push(format!("{file} imports an estimator"));
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_library_opens_no_file_and_reads_no_clock() {
    for (file, code) in sources("src").iter().filter(|(file, _)| !file.starts_with("bin/")) {
        for banned in ["std::fs", "std::net", "std::env", "Instant", "SystemTime", "println!"] {
            assert!(!code.contains(banned), "{file} uses {banned}");
        }
    }
}

#[test]
fn the_command_needs_no_hidden_item() {
    let (command, library): (Vec<_>, Vec<_>) =
        sources("src").into_iter().partition(|(file, _)| file.starts_with("bin/"));
    let mut hidden = BTreeSet::new();
    for item in library.iter().flat_map(|(_, code)| code.split("#[doc(hidden)]").skip(1)) {
        let head = item.split([';', '(']).next().unwrap();
        match head.split_once("fn ") {
            Some((_, name)) => hidden.extend(words(name).next().map(|name| format!("{name}("))),
            None => hidden.extend(words(head).last().map(|name| format!("::{name}"))),
        }
    }
    // These names belong to documented items too.
    hidden.retain(|name| {
        !["new(", "actions(", "answer(", "dataset(", "::requests"].contains(&&**name)
    });
    hidden.extend(["Person::new(", "world.actions(", "world.dataset("].map(String::from));
    assert!(hidden.contains("to_snapshot(") && hidden.contains("::contest"), "{hidden:?}");
    for (file, code) in &command {
        for name in &hidden {
            let is_that_item = |(at, _): (usize, &str)| match name.starts_with("::") {
                // A call is to a function of the same name as the module.
                true => !code[at + name.len()..].starts_with('('),
                false => !code[..at].ends_with('_'),
            };
            assert!(!code.match_indices(name).any(is_that_item), "{file} uses {name}");
        }
    }
}

#[test]
fn what_views_are_made_of_knows_no_view() {
    let is_shared = |file: &str| {
        ["network/", "charts/", "components/", "workers/", "protocol/"]
            .iter()
            .any(|folder| file.starts_with(folder))
    };
    for (file, code) in sources("www/src").iter().filter(|(file, _)| is_shared(file)) {
        assert!(!imports(code).contains("views"), "{file} imports a view");
    }
}
