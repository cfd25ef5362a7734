//! The envelopes that go to and from a worker. A worker has one job at a time.

use js_sys::{Array, Uint8Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use wasm_bindgen::JsValue;

#[derive(Serialize, Deserialize)]
pub struct Order {
    pub job: String,
    #[serde(with = "preserve")]
    pub body: Uint8Array,
    /// A `Blob` with the dataset, for a worker that does not have it yet.
    #[serde(with = "preserve")]
    pub snapshot: JsValue,
    #[serde(with = "preserve")]
    pub files: Array,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// Orders sent before this would be lost.
    Ready,
    /// `share` is how much of the stage is done, where that is known.
    Progress {
        stage: String,
        share: Option<f64>,
    },
    Draft {
        #[serde(with = "preserve")]
        body: Uint8Array,
    },
    Done {
        #[serde(with = "preserve")]
        body: Uint8Array,
        #[serde(with = "preserve")]
        attachment: JsValue,
    },
    Failed {
        message: String,
    },
}
