//! How well flows, and simpler rankings, foretell whose actions will propagate.

use serde::{Deserialize, Serialize};

use super::{FlowsRequest, KeywordSource};
use crate::choice::choice;
use crate::data::Item;
use crate::engine::{Request, Work};
use crate::flows::evaluation::rivals::Rivals;
use crate::flows::evaluation::score::Relevant;
use crate::flows::evaluation::{later_spreaders, split_time};
use crate::flows::{FlowSearch, Query};
use crate::stats::Standing;
use crate::{Dataset, Duration, Error, Parameter, Person, Result, Time, sort};

/// How far down each ranking is read, as in the paper.
const DEPTH: usize = 1000;
/// Where more than this share of people would be relevant, any ranking scores alike.
const TOO_COMMON: f64 = 0.5;
/// Then only one in so many is, those with the most.
const ONE_IN: usize = 5;

choice! {
    /// A way to rank people.
    pub enum Ranker {
        Flows = "flows", "Flows";
        Pmia = "pmia", "PMIA";
        DegreeDiscount = "degree-discount", "DegreeDiscount";
        PageRank = "pagerank", "PageRank";
        Degree = "degree", "Degree";
        WeightedDegree = "weighted-degree", "Weighted degree";
        Activity = "activity", "Keywords used";
    }
}

/// Asks to rank people on the earlier part of the log, and to score the rankings on the later part.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EvaluationRequest {
    /// The flows that rank. Its `at`, if given, ends the earlier part.
    pub flows: FlowsRequest,
    /// Without `at`, the part of the first uses that is earlier.
    pub earlier: f64,
    /// Only so many people, those with the most later propagations, are relevant. By default all
    /// with any, or the top fifth where that would be most people.
    pub relevant: Option<usize>,
    /// Gives the baselines every tie, and not just those whose ends share a keyword.
    pub every_tie: bool,
    /// A numeric attribute, such as citations, that says who is relevant in place of later propagations.
    /// The rankings then see the whole log, or all up to `at`.
    #[serde(default)]
    pub truth: Option<String>,
}

impl EvaluationRequest {
    /// The part of the first uses that is earlier, unless a time is given.
    pub const EARLIER: Parameter<f64> = Parameter::new(
        "The earlier part",
        0.7,
        "The part of the first uses that is earlier, unless a time is given",
    )
    .above(0.0)
    .below(1.0);
}

impl Default for EvaluationRequest {
    fn default() -> Self {
        Self {
            flows: FlowsRequest::default(),
            earlier: Self::EARLIER.default(),
            relevant: None,
            every_tie: false,
            truth: None,
        }
    }
}

/// The score of each ranking.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EvaluationAnswer {
    /// The last time of the earlier part.
    pub split: Time,
    /// The longest delay of a later propagation: the query's tau, or else one chosen from the data.
    pub tau: Duration,
    /// How many people the rankings should find.
    pub relevant: u64,
    /// Whether those are only the top fifth, because most people would have counted.
    pub is_narrowed: bool,
    /// The part of those who used a keyword earlier who are relevant: the precision of a blind pick.
    pub chance: f64,
    /// Flows first, then the baselines.
    pub scores: Vec<RankerScore>,
}

impl EvaluationAnswer {
    /// The baseline with the largest area, and how flows stand against it.
    #[doc(hidden)]
    pub fn against_best_rival(&self) -> (Ranker, Standing) {
        let flows = &self.scores[0];
        let rival =
            self.scores[1..].iter().max_by(|a, b| a.area.total_cmp(&b.area)).unwrap_or(flows);
        (
            rival.ranker,
            Standing::of(flows.area - rival.area, flows.standard_error.hypot(rival.standard_error)),
        )
    }
}

/// How the first 1,000 people of one ranking fare.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RankerScore {
    /// The ranking.
    pub ranker: Ranker,
    /// The area under its curve of precision against recall: its average precision.
    pub area: f64,
    /// The area's standard error, from leaving out groups of people.
    pub standard_error: f64,
    /// The part of its first ten places that relevant people hold.
    pub precision_at_ten: f64,
    /// A point for each relevant person that it finds.
    pub curve: Vec<PrecisionRecall>,
}

/// A ranking, read down to one rank.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PrecisionRecall {
    /// From 1.
    pub rank: u64,
    /// The part of those read who are relevant.
    pub precision: f64,
    /// The part of the relevant who have been read.
    pub recall: f64,
}

/// All that the baselines depend on, so that trying another half-life does not repeat them.
#[derive(PartialEq)]
struct RivalsKey(KeywordSource, Vec<Item>, Vec<Person>, Time, bool);

impl Request for EvaluationRequest {
    type Answer = EvaluationAnswer;

    fn answer(&self, work: Work<'_>) -> Result<EvaluationAnswer> {
        Self::EARLIER.check(self.earlier)?;
        if self.relevant == Some(0) {
            return Err(Error::setting("The number of relevant people", "1 or more", 0));
        }
        self.flows.search(work, |search| {
            let split = match self.truth {
                Some(_) => Some(search.query.at),
                None => self.flows.at.or_else(|| split_time(&search, self.earlier)),
            };
            let at =
                split.ok_or_else(|| too_little("All uses of these keywords are simultaneous"))?;
            self.evaluate(
                &FlowSearch { query: &Query { at, ..search.query.clone() }, ..search },
                work,
            )
        })
    }
}

impl EvaluationRequest {
    fn evaluate(&self, search: &FlowSearch, work: Work) -> Result<EvaluationAnswer> {
        let (flows, split) = (&self.flows, search.query.at);
        let tau = work.tau(flows.tau)?;
        let mut merited = match &self.truth {
            Some(column) => by_attribute(work.dataset, column)?,
            None => later_spreaders(search, work.dataset.clock.ticks(tau))?,
        };

        let keywords = search.query.keywords.clone();
        let key =
            RivalsKey(flows.keywords_from, keywords, flows.from.clone(), split, self.every_tie);
        let rivals = work.memo.get(key, || Rivals::rank(search, self.every_tie, DEPTH))?;
        let among_active =
            |relevant: &Relevant| relevant.hits(rivals.activity.iter().copied()).count();
        let active = rivals.activity.len();
        let is_narrowed = self.relevant.is_none()
            && active >= ONE_IN
            && among_active(&Relevant::new(merited.clone())) as f64 > TOO_COMMON * active as f64;
        merited.truncate(
            self.relevant.or(is_narrowed.then_some(active / ONE_IN)).unwrap_or(usize::MAX),
        );
        let relevant = Relevant::new(merited);
        let seen_earlier = among_active(&relevant);
        if seen_earlier == 0 {
            let split = work.dataset.clock.format(split);
            let merit =
                self.truth.as_ref().map_or("passed on another after that".into(), |column| {
                    format!("is relevant by {column}")
                });
            return Err(too_little(&format!("No one who used a keyword by {split} {merit}")));
        }

        let by_flow = search.sums()?.sent.ranking(DEPTH);
        let by_flow = by_flow.into_iter().map(|(person, _)| Person::new(person)).collect();
        let rankings = [
            (Ranker::Flows, &by_flow),
            (Ranker::Pmia, &rivals.pmia),
            (Ranker::DegreeDiscount, &rivals.degree_discount),
            (Ranker::PageRank, &rivals.pagerank),
            (Ranker::Degree, &rivals.degree),
            (Ranker::WeightedDegree, &rivals.weighted_degree),
            (Ranker::Activity, &rivals.activity),
        ];
        Ok(EvaluationAnswer {
            split,
            tau,
            relevant: relevant.count() as u64,
            is_narrowed,
            chance: seen_earlier as f64 / rivals.activity.len() as f64,
            scores: rankings.map(|(ranker, ranking)| score(ranker, ranking, &relevant)).into(),
        })
    }
}

/// Those with a value above zero, the highest first.
fn by_attribute(dataset: &Dataset, column: &str) -> Result<Vec<Person>> {
    let attribute = dataset.attribute(column)?;
    if !attribute.is_numeric() {
        let cause = format!("The column {} holds text, so it cannot rank people", attribute.name());
        return Err(Error::data(cause, "Choose a column of numbers, such as citations"));
    }
    let value = |&person: &Person| attribute.number(person).unwrap_or(0.0);
    let mut people: Vec<_> = dataset.people().filter(|person| value(person) > 0.0).collect();
    sort::falling(&mut people, value);
    Ok(people)
}

fn score(ranker: Ranker, ranking: &[Person], relevant: &Relevant) -> RankerScore {
    let ranking = &ranking[..ranking.len().min(DEPTH)];
    let point = |(found, rank): (u64, u64)| PrecisionRecall {
        rank,
        precision: found as f64 / rank as f64,
        recall: found as f64 / relevant.count() as f64,
    };
    RankerScore {
        ranker,
        area: relevant.area(ranking),
        standard_error: relevant.standard_error(ranking),
        precision_at_ten: relevant.hits(ranking.iter().copied().take(10)).count() as f64 / 10.0,
        curve: (1..).zip(relevant.hits(ranking.iter().copied())).map(point).collect(),
    }
}

fn too_little(cause: &str) -> Error {
    Error::data(
        format!("{cause}, so there is nothing to score a ranking on"),
        "Use more keywords, another split or a longer log",
    )
}
