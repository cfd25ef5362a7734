//! A generated network, and the files that describe it.

use std::io::{self, BufWriter, Write};

use super::cascades::{LONGEST_DELAY, Rows};
use super::network::Network;
use super::{Recipe, names};
use crate::{Duration, Progress, Result};

const ROWS_PER_REPORT: usize = 4096;

/// A generated network, whose log is made as it is written.
pub struct World {
    recipe: Recipe,
    network: Network,
    people: Vec<String>,
}

impl World {
    /// Generates the network.
    pub fn new(recipe: &Recipe) -> Result<Self> {
        recipe.check()?;
        let people = (0..recipe.people as u64).map(names::person).collect();
        Ok(Self { recipe: recipe.clone(), network: Network::new(recipe), people })
    }

    /// The true tau: the longest that anyone takes to follow a friend.
    pub fn tau(&self) -> Duration {
        Duration::from_seconds(LONGEST_DELAY as f64)
    }

    /// Writes the ties as `source,target`, and returns how many there are.
    pub fn write_graph(&self, out: impl Write) -> io::Result<u64> {
        self.write_ties(out, false)
    }

    /// Writes the ties with their true probabilities as `source,target,weight`, and returns how many.
    pub fn write_truth(&self, out: impl Write) -> io::Result<u64> {
        self.write_ties(out, true)
    }

    /// Writes the actions as `user,item,time` in time order, and returns how many there are.
    pub fn write_log(&self, out: impl Write, progress: &Progress) -> io::Result<u64> {
        let mut out = BufWriter::new(out);
        writeln!(out, "user,item,time")?;
        let mut rows = Rows::new(&self.recipe, &self.network);
        let mut written = 0;
        while let Some(row) = rows.next() {
            writeln!(
                out,
                "{},{},{}",
                self.people[row.person as usize],
                names::item(row.item),
                row.time
            )?;
            written += 1;
            if written % ROWS_PER_REPORT as u64 == 0 {
                let (done, total) = rows.progress();
                progress.report("Generating", done, total).map_err(io::Error::other)?;
            }
        }
        out.flush().map(|()| written)
    }

    fn write_ties(&self, out: impl Write, with_weights: bool) -> io::Result<u64> {
        let mut out = BufWriter::new(out);
        writeln!(out, "source,target{}", if with_weights { ",weight" } else { "" })?;
        for (source, followers) in self.people.iter().zip(self.network.followers.iter()) {
            for &(target, probability) in followers {
                write!(out, "{source},{}", self.people[target as usize])?;
                if with_weights { writeln!(out, ",{probability}")? } else { writeln!(out)? }
            }
        }
        out.flush().map(|()| self.network.followers.values().len() as u64)
    }
}
