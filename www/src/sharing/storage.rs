//! Works that are kept in the browser's own storage. docs/sharing.md gives the format.

use js_sys::{Array, Date, Promise};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, IdbDatabase, IdbRequest, IdbTransaction, IdbTransactionMode};

use crate::browser::window;

const VERSION: u32 = 2;
const WORKS: &str = "works";
const PROJECTS: &str = "projects";
/// Beyond so many, the work that was changed longest ago gives way.
pub const MOST_WORKS: usize = 10;

/// Version 1 held one work for the whole origin. It is read and erased, but never written.
const FIRST_DATABASE: &str = "ripplescope";
const FIRST_STORE: &str = "last work";
const FIRST_ID: &str = "version 1";

type Outcome<T> = Result<T, JsValue>;

/// What is known of a work without reading its project.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Kept {
    pub id: String,
    pub title: String,
    /// As in a link, and newer than those in the project.
    pub settings: String,
    /// Milliseconds since 1970, or 0 if that is not known.
    pub changed: f64,
}

impl Kept {
    pub fn new(id: &str, title: &str, settings: String) -> Self {
        Self { id: id.into(), title: title.into(), settings, changed: Date::now() }
    }

    fn put(&self, transaction: &IdbTransaction) -> Outcome<()> {
        let json = serde_json::to_string(self).expect("a work is plain data");
        transaction.object_store(WORKS)?.put_with_key(&json.into(), &(&self.id).into()).map(drop)
    }
}

/// Every work with its project file, the latest first. Storage may be forbidden, and then has none.
pub async fn all() -> Vec<(Kept, Blob)> {
    let read = async {
        let (transaction, mut found) = (begin().await?, Vec::new());
        for work in list(&transaction).await? {
            let project = transaction.object_store(PROJECTS)?.get(&(&work.id).into())?;
            found.extend(outcome(project).await?.dyn_into().map(|project| (work, project)));
        }
        Outcome::Ok(found)
    };
    let mut found = read.await.unwrap_or_default();
    found.extend(of_first_version().await);
    found
}

/// Keeps a work, in place of the one that it was restored from. Only a transaction that has
/// completed says so: with storage full, each request succeeds and the whole is then undone.
pub async fn keep(work: &Kept, project: &Blob, restored_from: Option<&str>) -> Outcome<()> {
    let transaction = begin().await?;
    let ended = completion(&transaction);
    let mut others = list(&transaction).await?;
    others.retain(|other| other.id != work.id && Some(&*other.id) != restored_from);
    for id in others.iter().skip(MOST_WORKS - 1).map(|other| &*other.id).chain(restored_from) {
        delete(&transaction, id)?;
    }
    let written = (transaction.object_store(PROJECTS))
        .and_then(|projects| projects.put_with_key(project, &(&work.id).into()))
        .and_then(|_| work.put(&transaction));
    if written.is_err() {
        transaction.abort()?;
    }
    ended.await?;
    match restored_from {
        Some(FIRST_ID) => erase(FIRST_ID).await.or(Ok(())),
        _ => Ok(()),
    }
}

/// Updates a work's settings, and says whether it was there to update.
pub async fn update(work: &Kept) -> Outcome<bool> {
    let transaction = begin().await?;
    let ended = completion(&transaction);
    let is_there = list(&transaction).await?.iter().any(|known| known.id == work.id);
    if is_there {
        work.put(&transaction)?;
    }
    ended.await.map(|_| is_there)
}

pub async fn erase(id: &str) -> Outcome<()> {
    let transaction = if id == FIRST_ID { begin_first().await? } else { begin().await? };
    let ended = completion(&transaction);
    match id {
        FIRST_ID => drop(transaction.object_store(FIRST_STORE)?.clear()?),
        _ => delete(&transaction, id)?,
    }
    ended.await.map(drop)
}

async fn list(transaction: &IdbTransaction) -> Outcome<Vec<Kept>> {
    let rows: Array = outcome(transaction.object_store(WORKS)?.get_all()?).await?.dyn_into()?;
    let parse = |row: JsValue| serde_json::from_str(&row.as_string()?).ok();
    let mut works: Vec<Kept> = rows.iter().filter_map(parse).collect();
    ripplescope::sort::falling(&mut works, |work| work.changed);
    Ok(works)
}

fn delete(transaction: &IdbTransaction, id: &str) -> Outcome<()> {
    transaction.object_store(WORKS)?.delete(&id.into())?;
    transaction.object_store(PROJECTS)?.delete(&id.into()).map(drop)
}

async fn of_first_version() -> Option<(Kept, Blob)> {
    let store = begin_first().await.ok()?.object_store(FIRST_STORE).ok()?;
    let [title, project, settings] =
        ["title", "project", "settings"].map(|key| store.get(&key.into()).map(outcome));
    let work = Kept {
        id: FIRST_ID.into(),
        title: title.ok()?.await.ok()?.as_string()?,
        settings: settings.ok()?.await.ok()?.as_string()?,
        changed: 0.0,
    };
    Some((work, project.ok()?.await.ok()?.dyn_into().ok()?))
}

/// Storage belongs to the whole origin, so each copy of the page names its database by its folder.
async fn begin() -> Outcome<IdbTransaction> {
    let path = window().location().pathname()?;
    let folder = &path[..path.rfind('/').map_or(0, |last| last + 1)];
    transact(&format!("{FIRST_DATABASE} {folder}"), VERSION, &[WORKS, PROJECTS]).await
}

async fn begin_first() -> Outcome<IdbTransaction> {
    transact(FIRST_DATABASE, 1, &[FIRST_STORE]).await
}

async fn transact(name: &str, version: u32, stores: &'static [&str]) -> Outcome<IdbTransaction> {
    let request = window().indexed_db()?.ok_or("no storage")?.open_with_u32(name, version)?;
    let opening = request.clone();
    let create = Closure::<dyn Fn()>::new(move || {
        if let Ok(database) = opening.result().map(IdbDatabase::unchecked_from_js) {
            stores.iter().for_each(|store| drop(database.create_object_store(store)));
        }
    });
    request.set_onupgradeneeded(Some(create.as_ref().unchecked_ref()));
    let database: IdbDatabase = outcome(request.into()).await?.unchecked_into();
    let names: Array = stores.iter().map(|&store| JsValue::from(store)).collect();
    let transaction =
        database.transaction_with_str_sequence_and_mode(&names, IdbTransactionMode::Readwrite);
    // It closes once the transaction ends, and so never stands in the way of a newer version.
    database.close();
    transaction
}

fn completion(transaction: &IdbTransaction) -> JsFuture {
    JsFuture::from(Promise::new(&mut |resolve, reject| {
        transaction.set_oncomplete(Some(&resolve));
        transaction.set_onabort(Some(&reject));
    }))
}

/// Starts listening at once, so that several requests can be made before any is awaited.
fn outcome(request: IdbRequest) -> impl Future<Output = Outcome<JsValue>> {
    let ended = JsFuture::from(Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    }));
    async move { ended.await.and_then(|_| request.result()) }
}
