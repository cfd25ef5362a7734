//! What the visitor has set, and the request that it makes.

use ripplescope::Person;
use ripplescope::request::spread::{
    Budget, Diffusion, Model, Need, SeedsMethod, SeedsRequest, Weights,
};
use ripplescope::request::tags::TagSet;
use serde::{Deserialize, Serialize};

use super::studies::{Study, Swept};
use crate::sharing::Address;
use crate::workspace::{Data, Shared};

/// Stepwise models answer a slider with about this many looks at a tie, and this much searching.
const QUICK_WORK: u64 = 8_000_000;
const QUICK_EFFORT: f64 = 0.05;

/// What a click on a person does, where the visitor picks.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub enum Tool {
    #[default]
    Tell,
    Block,
    Rival,
}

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
    pub need: Need,
    pub recovery: f64,
    pub steps: Option<u32>,
    pub blocked: Vec<Person>,
    pub rivals: Vec<Person>,
    pub tool: Tool,
    pub budget: Option<f64>,
    /// The attribute that holds each person's cost.
    pub costs: Option<String>,
    pub study: Option<Study>,
    pub swept: Option<Swept>,
    /// How many people the study of blocking blocks.
    pub to_block: usize,
    /// The teams as they were pasted, and whether their cascades run against one another.
    pub teams: String,
    pub compete: bool,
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
        let recovery = Diffusion::RECOVERY.default();
        Self { k: k.min(people).max(1), threshold, recovery, to_block: 3, ..Self::default() }
    }

    pub fn request(&self, shared: &Shared, ties: u64) -> SeedsRequest {
        let mut request = SeedsRequest::default();
        (request.k, request.method, request.details) = (self.k, self.method, true);
        (request.diffusion.model, request.diffusion.weights) = (self.model, self.weights);
        (request.diffusion.tau, request.diffusion.seed) = (*shared.tau, *shared.seed);
        request.diffusion.tags = self.tags.clone();
        request.audience = self.audience.clone();
        // A duel is fair only if neither side is bound.
        if self.mode == Mode::Algorithm {
            (request.keep, request.exclude) = (self.keep.clone(), self.exclude.clone());
            if let Some(total) = self.budget {
                let budget = request.budget.insert(Budget::default());
                (budget.total, budget.costs) = (total, self.costs.clone());
            }
        }
        let diffusion = &mut request.diffusion;
        (diffusion.steps, diffusion.blocked) = (self.steps, self.blocked.clone());
        match self.model {
            Model::Ic => diffusion.rivals = self.rivals.clone(),
            Model::Threshold => diffusion.need = self.need.clone(),
            Model::Sir | Model::Sis => diffusion.recovery = self.recovery,
            _ => {}
        }
        if self.is_stepwise() {
            let seeds = if self.mode == Mode::Visitor { self.own.len() } else { self.k };
            (request.runs, request.precision) = (self.quick_runs(ties * seeds.max(1) as u64), 0.0);
            request.sampling.effort = QUICK_EFFORT;
        }
        if self.uses_threshold() {
            request.threshold = self.threshold;
        }
        request.greedy_runs = self.greedy_runs.unwrap_or(request.greedy_runs);
        request
    }

    /// Whether cascades must be run one at a time.
    pub fn is_stepwise(&self) -> bool {
        let has_rivals = self.model == Model::Ic && !self.rivals.is_empty();
        !matches!(self.model, Model::Ic | Model::Lt) || self.steps.is_some() || has_rivals
    }

    pub fn is_epidemic(&self) -> bool {
        self.model.is_epidemic()
    }

    /// As many runs over so many ties as take a moment.
    pub fn quick_runs(&self, ties: u64) -> u32 {
        let passes = if self.model == Model::Sis {
            self.steps.unwrap_or(Diffusion::STEPS.default()) / 2
        } else {
            1
        };
        (QUICK_WORK / (ties * u64::from(passes)).max(1)).clamp(50, 4000) as u32
    }

    /// The chosen lens, if the model has it. Under fixed thresholds there is only one cascade.
    pub fn lens(&self) -> Lens {
        match (self.model, self.lens) {
            (Model::Threshold, _) => Lens::Cascade,
            (Model::Sir | Model::Sis, Lens::Dag) => Lens::Chances,
            (_, lens) => lens,
        }
    }

    /// The chosen tool, if it can be used.
    pub fn tool(&self) -> Tool {
        let is_at_hand =
            self.mode == Mode::Visitor && (self.tool != Tool::Rival || self.model == Model::Ic);
        if is_at_hand { self.tool } else { Tool::Tell }
    }

    pub fn set_model(&mut self, model: Model) {
        (self.model, self.step, self.swept, self.steps) = (model, None, None, None);
        self.hide_rival();
    }

    /// Gives someone the part that the tool stands for, or takes it from them.
    pub fn click(&mut self, person: Person) {
        let toggled = |people: &[Person]| match people.contains(&person) {
            true => people.iter().copied().filter(|&other| other != person).collect(),
            false => [people, &[person]].concat(),
        };
        match self.tool() {
            Tool::Tell => self.toggle(person),
            Tool::Block => self.set_blocked(toggled(&self.blocked)),
            Tool::Rival => self.set_rivals(toggled(&self.rivals)),
        }
    }

    pub fn set_blocked(&mut self, blocked: Vec<Person>) {
        self.release(&blocked);
        self.blocked = blocked;
    }

    pub fn set_rivals(&mut self, rivals: Vec<Person>) {
        self.release(&rivals);
        self.rivals = rivals;
    }

    /// Nobody can be more than one of a seed, a rival and blocked.
    fn release(&mut self, people: &[Person]) {
        for list in [&mut self.own, &mut self.keep, &mut self.blocked, &mut self.rivals] {
            list.retain(|person| !people.contains(person));
        }
    }

    pub fn uses_threshold(&self) -> bool {
        matches!(self.method, SeedsMethod::Ldag | SeedsMethod::LdagRandom | SeedsMethod::Pmia)
    }

    pub fn is_slow(&self) -> bool {
        is_slow(self.method) && (self.method == SeedsMethod::Spin || !self.is_stepwise())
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
            self.blocked.retain(|&other| other != person);
            self.rivals.retain(|&other| other != person);
            self.own.push(person);
        }
        self.hide_rival();
    }

    pub fn set_keep(&mut self, keep: Vec<Person>) {
        for list in [&mut self.exclude, &mut self.blocked, &mut self.rivals] {
            list.retain(|person| !keep.contains(person));
        }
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

/// Those of the seeds who may start. Seeds from before the latest click may be blocked or a rival's now.
pub fn free_seeds(seeds: &[Person], diffusion: &Diffusion) -> Vec<Person> {
    let is_free =
        |seed: &Person| !diffusion.blocked.contains(seed) && !diffusion.rivals.contains(seed);
    seeds.iter().copied().filter(is_free).collect()
}

pub fn is_slow(method: SeedsMethod) -> bool {
    matches!(method, SeedsMethod::Greedy | SeedsMethod::Spin)
}

/// Settings can come from a link, which may name someone who is not in this dataset.
pub fn names(data: &Data, people: &[Person]) -> Vec<String> {
    let name = |person: &Person| data.overview.names.get(person.index()).cloned();
    people.iter().map(|person| name(person).unwrap_or_else(|| "Unknown".into())).collect()
}
