//! The least that counting exposures can cost: one touch of each follower of each action.

use std::collections::HashMap;

pub struct Scan {
    starts: Vec<usize>,
    followers: Vec<u32>,
    /// Who acted, item by item, as the engine meets them.
    actors: Vec<u32>,
}

impl Scan {
    pub fn new((graph, log): &super::Files) -> Self {
        let (mut people, mut items) = (HashMap::new(), HashMap::new());
        let mut ties: Vec<_> =
            rows(graph).map(|row| [row.0, row.1].map(|id| number(&mut people, id))).collect();
        let mut actions: Vec<_> =
            rows(log).map(|row| (number(&mut items, row.1), number(&mut people, row.0))).collect();
        ties.sort_unstable();
        actions.sort_by_key(|&(item, _)| item);
        let start = |person| ties.partition_point(|tie| tie[0] < person);
        Self {
            starts: (0..=people.len() as u32).map(start).collect(),
            followers: ties.iter().map(|tie| tie[1]).collect(),
            actors: actions.into_iter().map(|(_, person)| person).collect(),
        }
    }

    /// How often each person was exposed.
    pub fn run(&self) -> Vec<u32> {
        let mut exposures = vec![0; self.starts.len()];
        for &actor in &self.actors {
            let ties = self.starts[actor as usize]..self.starts[actor as usize + 1];
            self.followers[ties].iter().for_each(|&follower| exposures[follower as usize] += 1);
        }
        exposures
    }
}

/// The first two fields of each row of a generated file.
fn rows(file: &[u8]) -> impl Iterator<Item = (&str, &str)> {
    std::str::from_utf8(file).unwrap().lines().skip(1).filter_map(|line| {
        let mut fields = line.split(',');
        fields.next().zip(fields.next())
    })
}

fn number<'a>(known: &mut HashMap<&'a str, u32>, id: &'a str) -> u32 {
    let next = known.len() as u32;
    *known.entry(id).or_insert(next)
}
