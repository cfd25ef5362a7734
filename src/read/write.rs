//! A dataset as clean CSV files, which read back as the same dataset.

use std::io::{self, BufWriter, Write};

use crate::data::TimeUnit;
use crate::text::spreadsheet_safe;
use crate::{Dataset, Time};

/// Writes `source,target[,weight][,time]`. Returns the number of ties.
pub fn write_graph(dataset: &Dataset, out: impl Write) -> io::Result<u64> {
    let (graph, mut out) = (&dataset.graph, BufWriter::new(out));
    let weights = graph.weights().filter(|weights| !weights.is_empty());
    let is_timed = graph.edges().any(|edge| graph.time(edge).is_some());
    if graph.is_inferred() {
        writeln!(out, "# These ties were inferred from a log.")?;
    }
    let weight_name = weights.map(|_| "weight");
    write_row(
        &mut out,
        ["source", "target"].into_iter().chain(weight_name).chain(is_timed.then_some("time")),
    )?;
    for edge in graph.edges() {
        let (source, target) = graph.ends(edge);
        let weight = weights.map(|weights| weights[edge.index()].to_string());
        let time =
            is_timed.then(|| graph.time(edge).map_or(String::new(), |time| moment(dataset, time)));
        let ends = [dataset.id(source), dataset.id(target)];
        write_row(&mut out, ends.into_iter().chain(weight.as_deref()).chain(time.as_deref()))?;
    }
    out.flush().map(|()| graph.edge_count() as u64)
}

/// Writes `user,item,time[,tags]`, in the order of time. Returns the number of actions.
pub fn write_log(dataset: &Dataset, out: impl Write) -> io::Result<u64> {
    let (log, mut out) = (&dataset.log, BufWriter::new(out));
    let is_tagged = log.tag_names().len() > 0;
    write_row(&mut out, ["user", "item", "time"].into_iter().chain(is_tagged.then_some("tags")))?;
    let rows =
        log.items().flat_map(|item| log.all_actions(item).iter().map(move |action| (action, item)));
    let mut rows: Vec<_> = rows.collect();
    rows.sort_by_key(|&(action, item)| (action.time, item));
    for &(action, item) in &rows {
        let tags: Vec<_> =
            log.tags(action).iter().map(|&tag| log.tag_names().get(tag as usize)).collect();
        let (time, tags) = (moment(dataset, action.time), is_tagged.then(|| tags.join(";")));
        let cells = [dataset.id(action.person), log.item_names().get(item.index()), &time];
        write_row(&mut out, cells.into_iter().chain(tags.as_deref()))?;
    }
    out.flush().map(|()| rows.len() as u64)
}

/// Writes `id,name` for everyone, with or without ties. Returns the number of people.
pub fn write_names(dataset: &Dataset, out: impl Write) -> io::Result<u64> {
    let mut out = BufWriter::new(out);
    write_row(&mut out, ["id", "name"])?;
    for person in dataset.people() {
        write_row(&mut out, [dataset.id(person), dataset.name(person)])?;
    }
    out.flush().map(|()| dataset.people.len() as u64)
}

/// A time in the log's own unit. Units that its size would not give away become seconds.
fn moment(dataset: &Dataset, time: Time) -> String {
    let (exact, unit) = (dataset.clock.exact(time), dataset.clock.unit);
    let is_relative = matches!(unit, TimeUnit::Minutes | TimeUnit::Hours | TimeUnit::Days);
    unit.to_seconds(exact).filter(|_| is_relative).unwrap_or(exact).to_string()
}

/// Beyond what CSV needs, this quotes a first cell that would make its line a comment.
fn write_row<'a>(out: &mut impl Write, cells: impl IntoIterator<Item = &'a str>) -> io::Result<()> {
    for (index, cell) in cells.into_iter().map(spreadsheet_safe).enumerate() {
        let separator = if index == 0 { "" } else { "," };
        if cell.contains([',', '"', '\n', '\r']) || index == 0 && cell.starts_with(['#', '`']) {
            write!(out, "{separator}\"{}\"", cell.replace('"', "\"\""))?;
        } else {
            write!(out, "{separator}{cell}")?;
        }
    }
    writeln!(out)
}
