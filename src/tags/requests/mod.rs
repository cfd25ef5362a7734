//! What should this person post about? Topic models, and the tags that carry someone furthest.
//!
//! ```
//! use ripplescope::Engine;
//! use ripplescope::request::tags::{TagsRequest, TopicModel, Topics};
//!
//! let file = r#"{"version": 1, "prior": [0.5, 0.5],
//!     "tags": {"jazz": [0.9, 0.2], "metal": [0.1, 0.8]},
//!     "edges": [{"source": "ann", "target": "bob", "probabilities": [0.4, 0.0]}]}"#;
//! let (network, model) = TopicModel::read("model.json", file.as_bytes())?;
//!
//! let mut request = TagsRequest::default();
//! request.person = network.person("ann")?;
//! request.k = 1;
//! request.topics = Topics::Given(model);
//! let best = Engine::new(network).ask(&request)?.best;
//! assert_eq!(best.tags, ["jazz"]);
//! assert!((best.spread - (1.0 + 0.4 * 0.9 / 1.1)).abs() < 0.01);
//! # Ok::<(), ripplescope::Error>(())
//! ```

mod answer;
mod learning;
mod method;
mod model;
#[doc(hidden)]
pub mod page;
mod reach;
mod recommend;
mod sweep;
mod topics;
mod uses;

pub use answer::{Rival, SearchReport, TagsAnswer};
pub use learning::{Learning, Topics};
pub use method::{Effort, SearchSettings, TagsMethod};
pub use model::TopicModel;
pub use reach::{TagReach, TagReachRequest};
pub use recommend::TagsRequest;
pub use sweep::{Swept, TagsSweepRequest};
pub use topics::{HeldOut, Topic, TopicsAnswer, TopicsRequest};
pub use uses::{TagSet, TopicChoice};

pub use crate::stats::Standing;
