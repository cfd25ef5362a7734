//! From files to a dataset.

use std::io::Read;

use crate::data::{Builder, TimeUnit};
use crate::{Clock, Dataset, Error, Notice, Progress, Result};

/// A file to read.
pub struct Input<'a> {
    name: String,
    is_graph: Option<bool>,
    bytes: Box<dyn Read + 'a>,
}

impl<'a> Input<'a> {
    /// A file whose content tells what it holds. `name` is used in messages.
    pub fn new(name: impl Into<String>, bytes: impl Read + 'a) -> Self {
        Self { name: name.into(), is_graph: None, bytes: Box::new(bytes) }
    }

    /// A file of ties.
    pub fn graph(name: impl Into<String>, bytes: impl Read + 'a) -> Self {
        Self { is_graph: Some(true), ..Self::new(name, bytes) }
    }

    /// A file of actions.
    pub fn log(name: impl Into<String>, bytes: impl Read + 'a) -> Self {
        Self { is_graph: Some(false), ..Self::new(name, bytes) }
    }
}

/// A dataset, and what is worth knowing about how it was read.
#[derive(Debug)]
#[non_exhaustive]
pub struct Reading {
    /// What the files hold.
    pub dataset: Dataset,
    /// What was dropped, merged or assumed.
    pub notices: Vec<Notice>,
}

/// Joins clean CSV files, with headers and whole-number times, into one dataset.
pub fn read(inputs: Vec<Input<'_>>, progress: &Progress) -> Result<Reading> {
    let mut builder = Builder::default();
    let mut earliest = i64::MAX;
    for Input { name, is_graph, bytes } in inputs {
        let fail = |line, cause: String| Error::File {
            file: name.clone(),
            line,
            cause,
            cure: "Use the columns source,target for ties, and user,item,time for actions".into(),
        };
        let mut table = csv::Reader::from_reader(bytes);
        let headers = table.headers().map_err(|error| fail(None, error.to_string()))?.clone();
        let column = |name| headers.iter().position(|header| header == name);
        let is_graph = is_graph.unwrap_or(column("source").is_some());
        let needed: &[_] = if is_graph { &["source", "target"] } else { &["user", "item", "time"] };
        if !headers.iter().take(needed.len()).eq(needed.iter().copied()) {
            return Err(fail(Some(1), format!("the header is not {}", needed.join(","))));
        }
        let (weight, time, tags) = (column("weight"), column("time"), column("tags"));
        let mut row = csv::StringRecord::new();
        while table.read_record(&mut row).map_err(|error| fail(None, error.to_string()))? {
            let line = table.position().line() - 1;
            let not_a_number = |at: usize| fail(Some(line), format!("{} is no number", &row[at]));
            let time = time.map(|at| row[at].parse().map_err(|_| not_a_number(at))).transpose()?;
            if is_graph {
                let weight = weight.map(|at| row[at].parse().map_err(|_| not_a_number(at)));
                builder.add_tie(&row[0], &row[1], weight.transpose()?, time);
            } else if let Some(time) = time {
                earliest = earliest.min(time);
                builder.add_action(&row[0], &row[1], time, tags.map_or("", |at| &row[at]));
            }
            if line % 4096 == 0 {
                progress.report("Reading", table.position().byte(), 0)?;
            }
        }
    }
    let unit = if earliest > 600_000_000 { TimeUnit::Seconds } else { TimeUnit::Plain };
    let (dataset, notices) = builder.finish(Clock { unit, decimals: 0 });
    Ok(Reading { dataset, notices })
}
