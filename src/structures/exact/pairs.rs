//! What one action and each later one add as a pair of friends, whoever the target is.

use super::dag::Dag;
use super::terms::{APART, BETWEEN, LINKED, PAIRS, SHARED, UNLINKED};

/// The terms from `UNLINKED` on. No sum of one action's rows exceeds the number of ties.
pub(super) type Row = [u32; 8];

/// Where a row holds 1 for its kind of pair.
pub(super) const IS_UNLINKED: usize = PAIRS;
pub(super) const IS_LINKED: usize = LINKED - UNLINKED + PAIRS;

const PARENT: u64 = 1;
const CHILD: u64 = 1 << 32;

/// Working memory for the [`Rows`] of one action after another.
#[derive(Default)]
pub(super) struct Pairs {
    /// How each action is related to the one in focus.
    marks: Vec<u64>,
    /// Each with the action in focus when it was worked out.
    rows: Vec<(Row, u32)>,
}

/// The rows of the action in focus. Each is worked out when first asked for.
pub(super) struct Rows<'a> {
    dag: &'a Dag<'a>,
    focus: u32,
    marks: &'a [u64],
    rows: &'a mut [(Row, u32)],
}

impl Pairs {
    pub fn reset(&mut self, actions: usize) {
        self.marks.resize(actions, 0);
        self.rows.clear();
        self.rows.resize(actions, (Row::default(), u32::MAX));
    }

    #[inline(always)]
    pub fn focus<T>(&mut self, dag: &Dag, focus: u32, work: impl FnOnce(Rows) -> T) -> T {
        self.mark(dag, focus, PARENT, CHILD);
        let result = work(Rows { dag, focus, marks: &self.marks, rows: &mut self.rows });
        self.mark(dag, focus, 0, 0);
        result
    }

    fn mark(&mut self, dag: &Dag, focus: u32, parent: u64, child: u64) {
        dag.parents(focus).iter().for_each(|&action| self.marks[action as usize] = parent);
        dag.children(focus).iter().for_each(|&action| self.marks[action as usize] = child);
    }
}

impl Rows<'_> {
    #[inline(always)]
    pub fn get(&mut self, later: u32) -> &Row {
        let (row, owner) = &mut self.rows[later as usize];
        if *owner != self.focus {
            work_out(row, self.dag, self.marks, later);
            *owner = self.focus;
        }
        row
    }
}

#[cold]
#[inline(never)]
fn work_out(row: &mut Row, dag: &Dag, marks: &[u64], later: u32) {
    let parents = dag.parents(later);
    let related: u64 = parents.iter().map(|&parent| marks[parent as usize]).sum();
    let is_linked = u32::from(marks[later as usize] == CHILD);
    let mut terms = [0; 4];
    terms[SHARED] = related as u32;
    terms[BETWEEN] = (related / CHILD) as u32;
    terms[APART] = parents.len() as u32 - is_linked - terms[SHARED] - terms[BETWEEN];
    terms[PAIRS] = 1;
    let kind = [is_linked.wrapping_sub(1), is_linked.wrapping_neg()];
    *row = std::array::from_fn(|term| terms[term % 4] & kind[term / 4]);
}
