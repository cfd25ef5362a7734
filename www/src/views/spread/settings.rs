//! What the visitor has set, and the request that it makes.

use ripplescope::Person;
use ripplescope::request::spread::{Model, SeedsMethod, SeedsRequest, Weights};
use ripplescope::request::tags::TagSet;
use serde::{Deserialize, Serialize};

use crate::sharing::Address;
use crate::workspace::{Data, Shared};

/// Who chooses the seeds.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Mode {
    #[default]
    Algorithm,
    Visitor,
    /// The visitor first, and then the algorithm.
    Duel,
}

/// What the network shows.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Lens {
    #[default]
    Chances,
    Cascade,
    Dag,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct SpreadSettings {
    pub mode: Mode,
    pub lens: Lens,
    pub k: usize,
    /// The visitor's seeds, in the order of picking.
    pub own: Vec<Person>,
    /// In a duel, whether the algorithm has had its turn, and whether its seeds are the ones drawn.
    pub is_revealed: bool,
    pub shows_rival: bool,
    pub keep: Vec<Person>,
    pub exclude: Vec<Person>,
    pub audience: Vec<Person>,
    pub model: Model,
    pub weights: Option<Weights>,
    /// Tags from the Tags view, which take the place of `weights`.
    pub tags: Option<TagSet>,
    pub method: SeedsMethod,
    pub threshold: f64,
    pub greedy_runs: Option<u32>,
    /// Which of the possible cascades is played.
    pub take: u64,
    /// The last step of it that is shown. `None` is its end.
    pub step: Option<usize>,
    /// Whether the quick methods are being compared. Slow studies start only at a click.
    pub compare: bool,
}

impl SpreadSettings {
    pub fn new(people: usize) -> Self {
        let SeedsRequest { k, threshold, .. } = SeedsRequest::default();
        Self { k: k.min(people).max(1), threshold, ..Self::default() }
    }

    pub fn request(&self, shared: &Shared) -> SeedsRequest {
        let mut request = SeedsRequest::default();
        (request.k, request.method, request.details) = (self.k, self.method, true);
        (request.diffusion.model, request.diffusion.weights) = (self.model, self.weights);
        (request.diffusion.tau, request.diffusion.seed) = (*shared.tau, *shared.seed);
        request.diffusion.tags = self.tags.clone();
        request.audience = self.audience.clone();
        // A duel is fair only if neither side is bound.
        if self.mode == Mode::Algorithm {
            (request.keep, request.exclude) = (self.keep.clone(), self.exclude.clone());
        }
        if self.uses_threshold() {
            request.threshold = self.threshold;
        }
        request.greedy_runs = self.greedy_runs.unwrap_or(request.greedy_runs);
        request
    }

    pub fn uses_threshold(&self) -> bool {
        matches!(self.method, SeedsMethod::Ldag | SeedsMethod::LdagRandom | SeedsMethod::Pmia)
    }

    pub fn is_slow(&self) -> bool {
        is_slow(self.method)
    }

    pub fn set_mode(&mut self, mode: Mode) {
        if mode == Mode::Duel {
            self.own.clear();
        }
        self.mode = mode;
        self.hide_rival();
    }

    pub fn set_k(&mut self, k: usize) {
        self.k = k.max(self.keep.len());
        if self.mode == Mode::Duel {
            self.own.truncate(self.k);
        }
        self.hide_rival();
    }

    /// Adds one of the visitor's seeds or takes it away. In a full duel, the latest pick gives way.
    pub fn toggle(&mut self, person: Person) {
        if self.own.contains(&person) {
            self.own.retain(|&seed| seed != person);
        } else {
            if self.mode == Mode::Duel {
                self.own.truncate(self.k.saturating_sub(1));
            }
            self.own.push(person);
        }
        self.hide_rival();
    }

    pub fn set_keep(&mut self, keep: Vec<Person>) {
        self.exclude.retain(|person| !keep.contains(person));
        self.k = self.k.max(keep.len());
        self.keep = keep;
    }

    pub fn set_exclude(&mut self, exclude: Vec<Person>) {
        self.keep.retain(|person| !exclude.contains(person));
        self.exclude = exclude;
    }

    fn hide_rival(&mut self) {
        (self.is_revealed, self.shows_rival) = (false, false);
    }
}

/// Opens the view on one person's post with these tags.
pub fn hand_over(address: &Address, data: &Data, person: Person, tags: TagSet) {
    let defaults = SpreadSettings::new(data.overview.names.len());
    let kept = address.choices().read("spread", defaults.clone());
    let (own, tags, model) = (vec![person], Some(tags), Model::Ic);
    let mut settings = SpreadSettings { own, tags, model, ..kept };
    settings.set_mode(Mode::Visitor);
    address.go(|choices| {
        choices.set("view", Some("spread"));
        choices.write("spread", &settings, &defaults);
    });
}

pub fn is_slow(method: SeedsMethod) -> bool {
    matches!(method, SeedsMethod::Greedy | SeedsMethod::Spin)
}

/// Settings can come from a link, which may name someone who is not in this dataset.
pub fn names(data: &Data, people: &[Person]) -> Vec<String> {
    let name = |person: &Person| data.overview.names.get(person.index()).cloned();
    people.iter().map(|person| name(person).unwrap_or_else(|| "Unknown".into())).collect()
}
