//! Which flows count, and what each weighs.

use super::Wide;
use crate::data::Item;
use crate::{Person, Time};

/// I(S1, S2, Q, t).
#[derive(Clone)]
pub(crate) struct Query {
    pub keywords: Vec<Item>,
    /// For each of the log's keywords, a factor on its flows: finite, and 0 or more. None means 1.
    pub factors: Option<Vec<f64>>,
    /// For each person, whether flows may start there.
    pub origins: Vec<bool>,
    /// For each person, whether flows may end there.
    pub receivers: Vec<bool>,
    pub at: Time,
    pub weighing: Weighing,
}

impl Query {
    pub fn factor(&self, keyword: Item) -> Wide {
        self.factors.as_ref().map_or(Wide::ONE, |factors| Wide::new(factors[keyword.index()]))
    }

    #[inline]
    pub fn starts_at(&self, person: Person) -> bool {
        self.origins[person.index()]
    }

    #[inline]
    pub fn ends_at(&self, person: Person) -> bool {
        self.receivers[person.index()]
    }
}

/// What makes a path a flow, and its weight.
///
/// All flows fade at one rate, so each is weighed once, as at `reference`, and never touched again.
/// [`Self::fade_to`] moves a finished sum to any other time.
#[derive(Clone, Copy)]
pub(crate) struct Weighing {
    pub reference: Time,
    /// In ticks.
    pub half_life: Option<f64>,
    /// The factor for each hop.
    pub discount: Wide,
    pub max_hops: Option<u32>,
    /// The longest delay along one tie.
    pub tau: Time,
}

impl Weighing {
    /// The weight, before any hop, of a flow that starts at `time`.
    #[inline]
    pub fn starting_at(&self, time: Time) -> Wide {
        self.doubled_over(time.saturating_sub(self.reference))
    }

    /// The factor that turns a weight into its value at `time`.
    pub fn fade_to(&self, time: Time) -> Wide {
        self.doubled_over(self.reference.saturating_sub(time))
    }

    #[inline]
    pub fn allows(&self, hops: u32) -> bool {
        self.max_hops.is_none_or(|most| hops <= most)
    }

    fn doubled_over(&self, ticks: Time) -> Wide {
        self.half_life.map_or(Wide::ONE, |half_life| Wide::exp2(ticks as f64 / half_life))
    }
}
