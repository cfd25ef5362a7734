//! Whole queries with the default method.

use ripplescope::request::tags::{Effort, TagReachRequest, TagsAnswer, TagsRequest};
use ripplescope::{Engine, Person};

use crate::{Groups, timed};

fn ask(engine: &Engine, request: &TagsRequest, person: Person) -> (TagsAnswer, f64) {
    let mut request = request.clone();
    request.person = person;
    timed(|| engine.ask(&request).unwrap())
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Times, and what the quick effort loses against the normal one.
pub fn by_group(engine: &Engine, groups: &Groups, request: &TagsRequest) {
    let [mut quick, normal] = [(); 2].map(|()| request.clone());
    quick.search.effort = Effort::Quick;
    println!("\ngroup   effort    method        median ms  spread  worst share of the best found");
    for (name, people) in ["high", "middle", "low"].into_iter().zip(groups.sample(3)) {
        let answers = [&quick, &normal].map(|request| {
            people.iter().map(|&person| ask(engine, request, person)).collect::<Vec<_>>()
        });
        let spreads = answers.each_ref().map(|answers| {
            let each = people.iter().zip(answers);
            each.map(|(&person, (answer, _))| measure(engine, request, person, answer))
                .collect::<Vec<_>>()
        });
        for ((effort, answers), own) in ["quick", "normal"].iter().zip(&answers).zip(&spreads) {
            let shares = (0..people.len()).map(|at| own[at] / spreads[0][at].max(spreads[1][at]));
            println!(
                "{name:7} {effort:9} {:13} {:9.0} {:7.2} {:6.3}",
                answers[0].0.search.method.to_string(),
                median(answers.iter().map(|(_, ms)| *ms).collect()),
                median(own.clone()),
                shares.fold(1.0, f64::min)
            );
        }
    }
}

fn measure(engine: &Engine, asked: &TagsRequest, person: Person, answer: &TagsAnswer) -> f64 {
    let mut request = TagReachRequest::default();
    (request.person, request.tags) = (person, answer.best.tags.clone());
    (request.topics, request.seed) = (asked.topics.clone(), 2);
    engine.ask(&request).unwrap().spread
}

/// The quick effort's median time over all groups, as k and the tags grow.
pub fn growth(engine: &Engine, groups: &Groups, requests: [&TagsRequest; 2]) {
    println!("\nquick query, median ms for k = 1 to 5");
    for (tags, request) in [50, 250].into_iter().zip(requests) {
        let mut request = request.clone();
        request.search.effort = Effort::Quick;
        let times = (1..=5).map(|k| {
            request.k = k;
            let people = groups.sample(3).concat();
            format!(
                "{:6.0}",
                median(people.iter().map(|&person| ask(engine, &request, person).1).collect())
            )
        });
        println!("{tags:3} tags {}", times.collect::<String>());
    }
}
