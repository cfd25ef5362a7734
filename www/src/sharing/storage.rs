//! The last work, in the browser's own storage. docs/sharing.md gives the format.
//!
//! Storage may be full or forbidden. The page works without it, so most failures are let pass.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, IdbDatabase, IdbObjectStore, IdbRequest, IdbTransactionMode};

use super::Choices;
use crate::browser::window;

const DATABASE: &str = "ripplescope";
const VERSION: u32 = 1;
const STORE: &str = "last work";

#[derive(Clone, PartialEq)]
pub struct LastWork {
    pub title: String,
    /// A project file.
    pub project: Blob,
    /// Newer than those in the project.
    pub choices: Choices,
}

impl LastWork {
    pub async fn load() -> Option<Self> {
        let store = open().await.ok()?;
        let [title, project, choices] =
            ["title", "project", "settings"].map(|key| store.get(&key.into()).map(outcome));
        Some(Self {
            title: title.ok()?.await.ok()?.as_string()?,
            project: project.ok()?.await.ok()?.dyn_into().ok()?,
            choices: Choices::parse(&choices.ok()?.await.ok()?.as_string()?),
        })
    }

    /// Replaces what was kept, all or nothing.
    pub async fn keep(self) -> Result<(), JsValue> {
        let store = open().await?;
        store.put_with_key(&self.title.into(), &"title".into())?;
        store.put_with_key(&self.project, &"project".into())?;
        outcome(store.put_with_key(&self.choices.fragment().into(), &"settings".into())?)
            .await
            .map(drop)
    }

    /// Updates the choices, unless another tab's work has taken the place of the one with this title.
    pub async fn keep_choices(title: String, choices: Choices) -> Result<(), JsValue> {
        let store = open().await?;
        if outcome(store.get(&"title".into())?).await?.as_string() == Some(title) {
            store.put_with_key(&choices.fragment().into(), &"settings".into())?;
        }
        Ok(())
    }

    pub async fn erase() -> Result<(), JsValue> {
        outcome(open().await?.clear()?).await.map(drop)
    }
}

async fn open() -> Result<IdbObjectStore, JsValue> {
    let request = window().indexed_db()?.ok_or("no storage")?.open_with_u32(DATABASE, VERSION)?;
    let opening = request.clone();
    let create = Closure::<dyn Fn()>::new(move || {
        let _ = opening.result().and_then(|database| {
            database.unchecked_into::<IdbDatabase>().create_object_store(STORE)
        });
    });
    request.set_onupgradeneeded(Some(create.as_ref().unchecked_ref()));
    let database: IdbDatabase = outcome(request.into()).await?.unchecked_into();
    let transaction =
        database.transaction_with_str_and_mode(STORE, IdbTransactionMode::Readwrite)?;
    // It closes once the transaction ends, and so never stands in the way of a newer version.
    database.close();
    transaction.object_store(STORE)
}

/// Starts listening at once, so that several requests can be made before any is awaited.
fn outcome(request: IdbRequest) -> impl Future<Output = Result<JsValue, JsValue>> {
    let ended = JsFuture::from(Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    }));
    async move { ended.await.and_then(|_| request.result()) }
}
