//! The size at which a sketch keeps a promise, as in STRIP's Theorems 1 and 4.
//!
//! A sample of k of two people's items holds a hypergeometric number of propagations, to which
//! Chernoff's bound applies. Spreading the risk over m ties gives k = O(log(m / risk) / (error² p)).

use serde::{Deserialize, Serialize};

use super::Sketch;
use crate::{Error, Parameter, Result, text};

/// What a sketch is to promise about all ties at once.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SketchPromise {
    /// The largest relative error.
    pub error: f64,
    /// The probability with which no estimate errs by more.
    pub confidence: f64,
    /// Weaker ties than this are promised nothing, except by the superlinear sketch.
    pub least_probability: f64,
}

impl SketchPromise {
    /// The largest relative error of a tie's estimate.
    pub const ERROR: Parameter<f64> = Parameter::new(
        "The error",
        0.2,
        "Sizes the sketch so that no tie's estimate errs by more than this share",
    )
    .above(0.0)
    .below(1.0);

    /// The probability with which no estimate errs by more.
    pub const CONFIDENCE: Parameter<f64> = Parameter::new(
        "The confidence",
        0.95,
        "The probability with which no estimate errs by more",
    )
    .above(0.0)
    .below(1.0);

    /// The weakest tie that the error holds for.
    pub const LEAST_PROBABILITY: Parameter<f64> =
        Parameter::new("The least probability", 0.05, "The weakest tie that the error holds for")
            .above(0.0)
            .at_most(1.0);

    /// The [size](super::SketchRequest::size) that keeps this promise in a network of so many `ties`.
    ///
    /// The sublinear sketch keeps it for the ties that it reports as known.
    pub fn size(&self, sketch: Sketch, ties: usize) -> Result<u32> {
        let error = Self::ERROR.check(self.error)?;
        let risk = (1.0 - Self::CONFIDENCE.check(self.confidence)?) / ties.max(1) as f64;
        let least = Self::LEAST_PROBABILITY.check(self.least_probability)?;
        let hits = |error: f64| (2.0 + error) / (error * error) * libm::log(2.0 / risk);
        let size = match sketch {
            // It counts the propagations, and samples only the union, by which it divides.
            Sketch::Superlinear => hits(error / (1.0 + error)),
            Sketch::Linear => hits(error) / least,
            // A tie is known from half the size on.
            Sketch::Sublinear => 2.0 * hits(error) / least,
        };
        if size > 1e9 {
            let cause = format!("That promise needs {} actions of each person", text::number(size));
            return Err(Error::data(
                cause,
                "Allow a larger error, or compute exact values with no sketch",
            ));
        }
        Ok(size.ceil() as u32)
    }
}

impl Default for SketchPromise {
    fn default() -> Self {
        Self {
            error: Self::ERROR.default(),
            confidence: Self::CONFIDENCE.default(),
            least_probability: Self::LEAST_PROBABILITY.default(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::influence::sketch::SketchRequest;
    use crate::{Dataset, Engine};

    #[test]
    fn the_promise_holds_at_its_size_and_fails_at_a_far_smaller_one() {
        // Of 6,000 items, follower f takes up every (f + 2)-th.
        let followers = ["0", "1", "2"];
        let sent = (0..6000).map(|item| ("sender", item.to_string(), 10 * item));
        let followed = followers.iter().zip(2..).flat_map(|(&follower, step)| {
            (0..6000).step_by(step).map(move |item| (follower, item.to_string(), 10 * item + 1))
        });
        let ties = followers.map(|follower| ("sender", follower));
        let engine = Engine::new(
            Dataset::builder().ties(ties).actions(sent.chain(followed)).build().unwrap(),
        );
        let promise = SketchPromise { error: 0.25, confidence: 0.9, least_probability: 0.25 };
        for sketch in [Sketch::Linear, Sketch::Superlinear] {
            let broken = |size| {
                let is_broken = |&seed: &u64| {
                    let request = SketchRequest {
                        tau: "5".parse().ok(),
                        sketch,
                        size: Some(size),
                        seed,
                        ..SketchRequest::default()
                    };
                    let answer = engine.ask(&request).unwrap();
                    assert!(answer.overflowed > 0);
                    answer.edges.iter().any(|edge| {
                        let truth = 1.0 / (edge.target.index() + 2) as f64;
                        (edge.probability.unwrap() / truth - 1.0).abs() > promise.error
                    })
                };
                (0..20).filter(is_broken).count()
            };
            let size = promise.size(sketch, followers.len()).unwrap();
            assert!(broken(size) <= 2 && broken(size / 30) > 2, "{sketch} at {size}");
        }
    }
}
